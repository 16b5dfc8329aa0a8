import QtQml
import Readmes.Zod

QtObject {
    property string result

    function use(_) {
        const z = Exports.z;
        const player = z.object({
            name: z.string().min(2),
            score: z.number()
        });
        const good = player.parse({
            name: "Ada",
            score: 100
        });
        const bad = player.safeParse({
            name: "A",
            score: 1
        });
        result = `${good.name} ${bad.success} ${bad.error.issues[0].code}`;
    }
}
