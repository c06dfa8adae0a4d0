using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Vcvrp.Files;

internal enum JsonKind
{
    Text,
    Number,
    Int32,
    Int64,
    Boolean,
    Time,
    Date,
    Guid,
    Choice,
    List,
    MatrixRow,
    Map,
    Record,
}

/// <summary>What JSON a type of the contract takes. It is read off the type, so a new field needs no change here.</summary>
internal sealed class JsonShape
{
    private static readonly ConcurrentDictionary<Type, JsonShape> Known = new();

    private JsonShape(Type type)
    {
        Type = type;
        Kind = KindOf(type);
        Element = Kind is JsonKind.List or JsonKind.Map ? Of(type.GenericTypeArguments[^1]) : null;
        Fields = Kind == JsonKind.Record ? [.. type.GetProperties().Where(p => p.CanWrite).Select(p => new JsonField(p))] : [];
        Choices = Kind == JsonKind.Choice ? type.GetFields(BindingFlags.Public | BindingFlags.Static) : [];
    }

    public Type Type { get; }

    public JsonKind Kind { get; }

    public JsonShape? Element { get; }

    public JsonField[] Fields { get; }

    public string[] ChoiceNames => field ??=
        Array.ConvertAll(Choices, choice => choice.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? choice.Name);

    public bool IsScalar => Kind is not (JsonKind.List or JsonKind.MatrixRow or JsonKind.Map or JsonKind.Record);

    /// <summary>What the value must be, for messages.</summary>
    public string Expected => Kind switch
    {
        JsonKind.Text => "text",
        JsonKind.Number => "a number, such as 12.5",
        JsonKind.Int32 or JsonKind.Int64 => "a whole number",
        JsonKind.Boolean => "true or false",
        JsonKind.Time => "an ISO 8601 time with an offset, such as \"2027-03-01T08:00:00+01:00\"",
        JsonKind.Date => "a date, such as \"2027-03-01\"",
        JsonKind.Guid => "a GUID",
        JsonKind.Choice => "one of " + string.Join(", ", ChoiceNames.Select(Spelling.Quote)),
        JsonKind.List or JsonKind.MatrixRow => "an array",
        _ => "an object",
    };

    private FieldInfo[] Choices { get; }

    public static JsonShape Of(Type type) => Known.GetOrAdd(Nullable.GetUnderlyingType(type) ?? type, bare => new(bare));

    public object? Choice(string name)
    {
        var index = ChoiceNames.Select(Spelling.Key).ToList().IndexOf(Spelling.Key(name));
        return index < 0 ? null : Choices[index].GetValue(null);
    }

    /// <summary>A record with nothing set.</summary>
    public object Create() => RuntimeHelpers.GetUninitializedObject(Type);

    /// <summary>Stands in for a faulty value, so that the rest of the document can still be validated.</summary>
    public object Placeholder()
    {
        switch (Kind)
        {
            case JsonKind.Text:
                return "";
            case JsonKind.MatrixRow:
                return Array.Empty<double?>();
            case JsonKind.List:
                return Array.CreateInstance(Element!.Type, 0);
            case JsonKind.Map:
                return Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(Type.GenericTypeArguments))!;
            default:
                var value = Create();
                foreach (var field in Fields.Where(field => field.IsRequired))
                {
                    field.Set(value, field.Shape.Placeholder());
                }

                return value;
        }
    }

    /// <summary>The index of the field that the reader's key names, in any letter case or with underscores; -1 for none.</summary>
    public int IndexOf(ref Utf8JsonReader reader)
    {
        for (var i = 0; i < Fields.Length; i++)
        {
            if (reader.ValueSpan.SequenceEqual(Fields[i].Utf8Name))
            {
                return i;
            }
        }

        var key = Spelling.Key(JsonScalars.Text(ref reader) ?? "");
        return Array.FindIndex(Fields, field => field.Key == key);
    }

    private static JsonKind KindOf(Type type) => type.IsEnum ? JsonKind.Choice : Type.GetTypeCode(type) switch
    {
        TypeCode.String => JsonKind.Text,
        TypeCode.Double => JsonKind.Number,
        TypeCode.Int32 => JsonKind.Int32,
        TypeCode.Int64 => JsonKind.Int64,
        TypeCode.Boolean => JsonKind.Boolean,
        _ when type == typeof(DateTimeOffset) => JsonKind.Time,
        _ when type == typeof(DateOnly) => JsonKind.Date,
        _ when type == typeof(Guid) => JsonKind.Guid,
        _ when type == typeof(IReadOnlyList<double?>) => JsonKind.MatrixRow,
        _ when type.IsGenericType => type.GenericTypeArguments.Length == 1 ? JsonKind.List : JsonKind.Map,
        _ => JsonKind.Record,
    };
}
