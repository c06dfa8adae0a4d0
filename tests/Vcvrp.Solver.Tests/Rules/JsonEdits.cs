using System.Text.Json.Nodes;

namespace Vcvrp.Solver.Tests.Rules;

internal static class JsonEdits
{
    /// <summary>Sets the value at a path such as <c>orders[1].quantity</c>. The JSON may use single quotes.</summary>
    public static JsonNode Set(this JsonNode document, string path, string json)
    {
        string[] steps = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        var parent = steps[..^1].Aggregate(document, (node, step) => (int.TryParse(step, out var index) ? node[index] : node[step])!);
        var value = JsonNode.Parse(json.Replace('\'', '"'));
        if (int.TryParse(steps[^1], out var last))
        {
            parent[last] = value;
        }
        else
        {
            parent[steps[^1]] = value;
        }

        return document;
    }

    /// <summary>The path of every value below this node.</summary>
    public static IEnumerable<string> Paths(this JsonNode? node, string path = "") => node switch
    {
        JsonObject fields => fields.SelectMany(field => field.Value.Paths($"{path}.{field.Key}").Prepend($"{path}.{field.Key}")),
        JsonArray list => list.SelectMany((element, index) => element.Paths($"{path}[{index}]").Prepend($"{path}[{index}]")),
        _ => [],
    };
}
