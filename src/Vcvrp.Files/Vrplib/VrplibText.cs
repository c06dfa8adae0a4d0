using System.Globalization;

namespace Vcvrp.Files;

/// <summary>The <c>KEY : value</c> lines and the sections of numbers of a VRPLIB file. It notes which were asked for.</summary>
internal sealed class VrplibText
{
    private readonly Dictionary<string, (int Line, string Text, List<double> Numbers)> entries = [];
    private readonly HashSet<string> used = ["COMMENT", "DISPLAY_DATA_TYPE", "DISPLAY_DATA_SECTION", "NODE_COORD_TYPE", "BEST_KNOWN"];

    public VrplibText(string text)
    {
        var (number, section) = (0, (List<double>?)null);
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            number++;
            var line = raw.Trim();
            if (line.IsEmpty || line[0] == '#')
            {
                continue;
            }

            if (line.Equals("EOF", StringComparison.OrdinalIgnoreCase))
            {
                break;
            }

            if (!char.IsLetter(line[0]))
            {
                AddNumbers(
                    line, number, section ?? throw new VrplibException(FaultCodes.Unreadable, "These values are in no section.", number));
                continue;
            }

            var end = line.IndexOfAny(":\t ") is var found and >= 0 ? found : line.Length;
            var (key, numbers) = (line[..end].ToString().ToUpperInvariant(), new List<double>());
            if (!entries.TryAdd(key, (number, line[end..].TrimStart().TrimStart(':').Trim().ToString(), numbers)) && key != "COMMENT")
            {
                throw new VrplibException(FaultCodes.Duplicate, $"{Spelling.Shorten(key)} is given twice. Keep one.", number);
            }

            section = key.EndsWith("_SECTION", StringComparison.Ordinal) ? numbers : null;
        }
    }

    public static void AddNumbers(ReadOnlySpan<char> line, int lineNumber, List<double> numbers)
    {
        foreach (var range in line.SplitAny())
        {
            if (!line[range].IsEmpty)
            {
                numbers.Add(Parse(line[range], lineNumber));
            }
        }
    }

    public static int Whole(double value, string what, int least = 0, int most = int.MaxValue) =>
        double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw new VrplibException(FaultCodes.OutOfRange, $"{what} is {value}. Give a whole number from {least} to {most:N0}.");

    public static VrplibException Missing(string key) => new(FaultCodes.Required, $"The file has no {key}. Add it.");

    public string? Text(string key)
    {
        used.Add(key);
        return entries.TryGetValue(key, out var entry) ? entry.Text : null;
    }

    public double? Number(string key) => Text(key) is { } text ? Parse(text, entries[key].Line) : null;

    public List<double>? Section(string key) => Text(key) is null ? null : entries[key].Numbers;

    /// <summary>A section whose rows are a number from 1 and then so many values, in the order of those numbers.</summary>
    public double[][]? Rows(string key, int count, int values)
    {
        if (Section(key) is not { } numbers)
        {
            return null;
        }

        if (numbers.Count != (long)count * (values + 1))
        {
            var message = $"{key} has {numbers.Count} values, where {count} rows of {values + 1} are due. Check the counts in the heading.";
            throw new VrplibException(FaultCodes.Conflict, message, entries[key].Line);
        }

        var rows = new double[count][];
        foreach (var row in numbers.Chunk(values + 1))
        {
            var index = Whole(row[0], $"A row's number in {key}", least: 1, most: count) - 1;
            rows[index] = rows[index] is null
                ? row[1..]
                : throw new VrplibException(FaultCodes.Duplicate, $"{key} has row {index + 1} twice. Keep one.", entries[key].Line);
        }

        return rows;
    }

    /// <summary>An entry that nobody asked for is a rule that the plan would break, so it is refused by name.</summary>
    public void RefuseUnused()
    {
        foreach (var (key, entry) in entries.Where(entry => !used.Contains(entry.Key)))
        {
            var message = $"{Spelling.Shorten(key)} is not supported. Remove it to plan without that rule.";
            throw new VrplibException(FaultCodes.Unsupported, message, entry.Line);
        }
    }

    private static double Parse(ReadOnlySpan<char> text, int line) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : throw new VrplibException(
                FaultCodes.WrongType, $"Found {Spelling.Quote(text.ToString())}. Give a number, such as 12.5.", line);
}
