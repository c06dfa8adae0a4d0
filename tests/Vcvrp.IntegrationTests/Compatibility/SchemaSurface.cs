using System.Text.Json.Nodes;
using VcvrpWorker.Messaging;

namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>The fields that a JSON Schema describes. A sender relies on what is taken, and a reader on what is given.</summary>
internal sealed class SchemaSurface(JsonNode document, bool isInput)
{
    private readonly HashSet<JsonNode> enclosing = [];

    public List<string> Lines(string path, JsonNode schema)
    {
        if (schema is not JsonObject)
        {
            return [$"{path} is anything"];
        }

        if ((string?)schema["$ref"] is { } pointer)
        {
            // A message's fields are listed once, with the messages.
            var steps = pointer.Split('/')[1..];
            return steps is [.., var name] && Topology.Exchanges.Keys.Any(kind => kind.ToString() == name)
                ? [$"{path} is {name}"]
                : Lines(path, steps.Aggregate(document, (node, step) => node[step]!));
        }

        if (!enclosing.Add(schema))
        {
            return [];
        }

        List<string> lines = [.. Values(path, schema), .. Fields(path, schema)];
        lines.AddRange(schema["items"] is { } item ? Lines($"{path}[]", item) : []);
        lines.AddRange(schema["additionalProperties"] is JsonObject entry ? Lines($"{path}.*", entry) : []);
        lines.AddRange(Alternatives(schema).SelectMany(alternative => Lines(path, alternative)));
        enclosing.Remove(schema);
        return lines;
    }

    private static IEnumerable<JsonNode> Alternatives(JsonNode schema) =>
        (schema["oneOf"] ?? schema["anyOf"])?.AsArray().OfType<JsonNode>() ?? [];

    private static string[] Words(JsonNode? list) =>
        list switch { null => [], JsonArray words => [.. words.Select(word => word?.ToString() ?? "null")], _ => [list.ToString()] };

    private static bool AllowsNull(JsonNode schema) => schema is not JsonObject
        || Words(schema["type"]).Concat(Words(schema["enum"])).Contains("null") || Alternatives(schema).Any(AllowsNull);

    private IEnumerable<string> Values(string path, JsonNode schema)
    {
        var types = Words(schema["type"]).Except(["null"]).ToList();
        var format = schema["format"] is { } name ? $" ({name})" : "";

        // An input may come to take more types, but an output may not come to give more.
        IEnumerable<string> kinds = isInput || types.Count == 0 ? types : [string.Join(" or ", types)];
        return kinds.Select(kind => $"{path} is {kind}{format}")
            .Concat(Words(schema["enum"]).Except(["null"]).Select(value => $"{path} may be \"{value}\""))
            .Concat(schema["default"] is { } value ? [$"{path} defaults to {value}"] : []);
    }

    private IEnumerable<string> Fields(string path, JsonNode schema)
    {
        if (schema["properties"] is not JsonObject fields)
        {
            return [];
        }

        var required = Words(schema["required"]);
        var presence = isInput
            ? required.Select(name => Surface.Requirement(path, name)).Append(path)
                .Concat(fields.Where(field => AllowsNull(field.Value!)).Select(field => $"{path}.{field.Key} may be null"))
            : required.Select(name => $"{path}.{name} is always there")
                .Concat(fields.Where(field => !AllowsNull(field.Value!)).Select(field => $"{path}.{field.Key} is never null"));
        return presence.Concat(fields.SelectMany(field => Lines($"{path}.{field.Key}", field.Value!)));
    }
}
