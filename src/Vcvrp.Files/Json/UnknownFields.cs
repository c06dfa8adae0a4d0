using System.Text.Json;

namespace Vcvrp.Files;

/// <summary>Fields that were ignored. One that repeats over an array's elements is reported once.</summary>
internal sealed class UnknownFields
{
    private const int MostListed = 100;

    private readonly Dictionary<string, Sighting> sightings = [];
    private int unlisted;

    public void Add(ref Utf8JsonReader reader, JsonShape owner, JsonPath path)
    {
        var name = JsonScalars.Text(ref reader) ?? "?";
        var key = $"{owner.Type.Name}.{name}";
        if (sightings.TryGetValue(key, out var sighting))
        {
            sighting.Repeats++;
        }
        else if (sightings.Count == MostListed)
        {
            unlisted++;
        }
        else if (name != "$schema")
        {
            sightings[key] = new($"{path}.{Spelling.Shorten(name)}", Spelling.Nearest(name, owner.Fields.Select(field => field.Name)));
        }
    }

    public void Report(FaultLog log)
    {
        foreach (var sighting in sightings.Values)
        {
            var repeats = sighting.Repeats > 0 ? $", here and in {sighting.Repeats} more" : "";
            var suggestion = sighting.Nearest is null ? "" : $" Did you mean \"{sighting.Nearest}\"?";
            log.Warn($"{sighting.Path} is not a known field and was ignored{repeats}.{suggestion}");
        }

        if (unlisted > 0)
        {
            log.Warn($"{unlisted} more unknown fields were ignored.");
        }
    }

    private sealed record Sighting(string Path, string? Nearest)
    {
        public int Repeats { get; set; }
    }
}
