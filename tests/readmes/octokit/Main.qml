import QtQml
import Readmes.Octokit

QtObject {
    id: root

    property string result

    function use(address) {
        const octokit = Octokit.create({
            baseUrl: address
        });
        octokit.rest.repos.listForOrg({
            org: "crafts",
            type: "public"
        }).then(response => root.result = `${response.status} ${response.data[0].name}`);
    }
}
