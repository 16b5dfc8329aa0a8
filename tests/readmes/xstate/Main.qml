import QtQml
import Readmes.Xstate

QtObject {
    property string result

    function use(_) {
        const machine = Exports.createMachine({
            initial: "off",
            context: {
                count: 0
            },
            states: {
                off: {
                    on: {
                        FLIP: "on"
                    }
                },
                on: {
                    entry: Exports.assign({
                        count: ({
                                context
                            }) => context.count + 1
                    }),
                    on: {
                        FLIP: "off"
                    }
                }
            }
        });
        const actor = Exports.createActor(machine);
        const seen = [];
        actor.subscribe(state => {
            seen.push(`${state.value} ${state.context.count}`);
        });
        actor.start();
        for (let i = 0; i < 3; i++)
            actor.send({
                type: "FLIP"
            });
        result = `${seen} ${actor.getSnapshot().matches("on")}`;
    }
}
