using System.Text.Json;

namespace Vcvrp.Files;

/// <summary>Fields that were ignored. One that repeats over an array's elements is reported once.</summary>
internal sealed class UnknownFields
{
    private const int MostListed = 100;

    private readonly Dictionary<string, UnknownField> found = [];
    private int unlisted;

    public void Add(ref Utf8JsonReader reader, JsonShape owner, JsonPath path)
    {
        var name = JsonScalars.Text(ref reader) ?? "?";
        var key = $"{owner.Type.Name}.{name}";
        if (found.TryGetValue(key, out var unknown))
        {
            unknown.Repeats++;
        }
        else if (found.Count == MostListed)
        {
            unlisted++;
        }
        else if (name != "$schema")
        {
            found[key] = new($"{path}.{Spelling.Shorten(name)}", Spelling.Nearest(name, owner.Fields.Select(field => field.Name)));
        }
    }

    public void Report(FaultLog log)
    {
        foreach (var unknown in found.Values)
        {
            var repeats = unknown.Repeats > 0 ? $", here and in {unknown.Repeats} more" : "";
            var suggestion = unknown.Nearest is null ? "" : $" Did you mean \"{unknown.Nearest}\"?";
            log.Warn($"{unknown.Path} is not a known field and was ignored{repeats}.{suggestion}");
        }

        if (unlisted > 0)
        {
            log.Warn($"{unlisted} more unknown fields were ignored.");
        }
    }

    private sealed record UnknownField(string Path, string? Nearest)
    {
        public int Repeats { get; set; }
    }
}
