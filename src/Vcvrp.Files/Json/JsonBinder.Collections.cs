using System.Collections;
using System.Text.Json;

namespace Vcvrp.Files;

internal sealed partial class JsonBinder
{
    private static readonly JsonShape Cell = JsonShape.Of(typeof(double));

    private double?[] cells = [];

    private Array ReadList(ref Utf8JsonReader reader, JsonShape element)
    {
        var (items, limit) = (new List<object>(), current!.MaxElements);
        while (NextElement(ref reader, items.Count, limit))
        {
            Path.Enter(items.Count);
            items.Add(ReadValue(ref reader, element) ?? element.Placeholder());
            Path.Leave();
        }

        var array = Array.CreateInstance(element.Type, items.Count);
        ((ICollection)items).CopyTo(array, 0);
        return array;
    }

    private IDictionary ReadMap(ref Utf8JsonReader reader, JsonShape shape)
    {
        var map = (IDictionary)shape.Placeholder();
        while (Next(ref reader, JsonTokenType.EndObject))
        {
            var key = JsonScalars.Text(ref reader) ?? "?";
            Path.Enter(Spelling.Shorten(key));
            reader.Read();
            map[key] = ReadValue(ref reader, shape.Element!) ?? shape.Element!.Placeholder();
            Path.Leave();
        }

        return map;
    }

    // A matrix may have millions of cells, so they are neither boxed nor given a path unless they are faulty.
    private double?[] ReadMatrixRow(ref Utf8JsonReader reader)
    {
        var (count, limit) = (0, current!.MaxElements);
        for (; NextElement(ref reader, count, limit); count++)
        {
            if (count == cells.Length)
            {
                Array.Resize(ref cells, Math.Max(64, count * 2));
            }

            if (reader.TokenType == JsonTokenType.Null)
            {
                cells[count] = null;
            }
            else if (reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var cell) && double.IsFinite(cell))
            {
                cells[count] = cell;
            }
            else
            {
                Path.Enter(count);
                cells[count] = (double?)ReadValue(ref reader, Cell);
                Path.Leave();
            }
        }

        return cells[..count];
    }

    private bool NextElement(ref Utf8JsonReader reader, int count, int limit)
    {
        var more = Next(ref reader, JsonTokenType.EndArray);
        if (more && count == limit)
        {
            log.Abandon(Path.ToString(), FaultCodes.LimitExceeded, $"There are more than {limit:N0} entries. Send fewer at a time.");
        }

        return more && count < limit;
    }
}
