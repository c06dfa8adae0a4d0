using System.Text.Json;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Reads a site that stands alone, or the one inside a <see cref="SiteUpdated"/> or a request.</summary>
internal static class JsonSites
{
    public static Parsed<Site>? Read(string name, ReadOnlyMemory<byte> utf8, FaultLog log)
    {
        var own = new FaultLog();
        var wrapped = HasSiteKey(utf8.Span);
        var site = wrapped ? JsonDocuments.ReadUnvalidated<SiteEnvelope>(utf8, own)?.Site : JsonDocuments.ReadUnvalidated<Site>(utf8, own);
        log.Add(own, $"{name}: ");
        return site is null ? null : new(site, path => $"{name}: {(wrapped ? path : "$" + path["$.site".Length..])}");
    }

    private static bool HasSiteKey(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, JsonDocuments.Lenient);
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }
                    && Spelling.Key(JsonScalars.Text(ref reader) ?? "") is var key and ("site" or "depot"))
                {
                    return key == "site";
                }
            }
        }
        catch (JsonException)
        {
            // The reading proper says what is broken.
        }

        return false;
    }

    private sealed record SiteEnvelope
    {
        public string? SiteId { get; init; }

        public int? Revision { get; init; }

        public required Site Site { get; init; }
    }
}
