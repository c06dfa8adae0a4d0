using System.Text;
using System.Text.Json;
using Vcvrp.Files;

namespace VcvrpWorker.Messaging.Inbound;

/// <summary>The fields of a JSON object, each still as its bytes. Only the letters and digits of a name count, in either case.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, ReadOnlyMemory<byte>> values = new(StringComparer.OrdinalIgnoreCase);

    /// <returns>Unset for anything but an object in valid JSON, and as soon as a name in <paramref name="unlessItHas"/> comes.</returns>
    public static JsonFields? Of(ReadOnlyMemory<byte> json, params string[] unlessItHas)
    {
        var fields = new JsonFields();
        var reader = new Utf8JsonReader(json.Span, JsonDocuments.Lenient);
        try
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                return null;
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var name = Letters(Decoded(ref reader));
                if (unlessItHas.Contains(name, StringComparer.OrdinalIgnoreCase))
                {
                    return null;
                }

                reader.Read();
                var start = (int)reader.TokenStartIndex;
                reader.Skip();
                fields.values.TryAdd(name, json[start..(int)reader.BytesConsumed]);
            }

            // One more read throws if anything follows the object.
            return reader.Read() ? null : fields;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public ReadOnlyMemory<byte>? Object(string name) =>
        Value(name) is { Span: [(byte)'{', ..] } value ? value : default(ReadOnlyMemory<byte>?);

    /// <summary>Of a string or a number.</summary>
    public string? Text(string name)
    {
        var value = Value(name).Span;
        var reader = new Utf8JsonReader(value, JsonDocuments.Lenient);
        return value.IsEmpty || !reader.Read() ? null : reader.TokenType switch
        {
            JsonTokenType.String => Decoded(ref reader),
            JsonTokenType.Number => Encoding.UTF8.GetString(value),
            _ => null,
        };
    }

    private ReadOnlyMemory<byte> Value(string name) => values.GetValueOrDefault(Letters(name));

    private static string Letters(string? name) => string.Concat((name ?? "").Where(char.IsLetterOrDigit));

    private static string? Decoded(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException)
        {
            return null; // Not Unicode. The reader reports that by path.
        }
    }
}
