using System.Text.RegularExpressions;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Reads the text of Solomon's and of Gehring and Homberger's instances: a name, the fleet, then a row for each node.</summary>
internal static partial class SolomonReader
{
    private const int Columns = 7;

    public static PlanRequest? Read(string fileName, string text, VrplibOptions options, FaultLog log)
    {
        try
        {
            var (name, fleet, rows) = Parse(text);
            if (fleet is not [var vehicles, var capacity])
            {
                throw new VrplibException(
                    FaultCodes.Required, "The fleet is not given. Put the number of vehicles and their capacity above the customers.");
            }

            VrplibText.Whole(rows.Count, "The number of nodes", least: 1, most: RequestLimits.MaxLocations);
            var network = new BenchmarkNetwork([0], [.. rows.Select(row => row[1..3])], null, options.Rounding ?? Rounding.None)
            {
                Windows = [.. rows.Select(row => row[4..6])],
                Services = [.. rows.Select(row => row[6])],
            };
            var available = options.Vehicles ?? VrplibText.Whole(vehicles, "The number of vehicles", least: 1);
            var site = network.ToSite(new([VrplibFleet.Truck(capacity, available, options.Open)]), log);
            name ??= Path.GetFileNameWithoutExtension(fileName);
            return BenchmarkRequest.Create(name, site, rows.Select(row => row[3]), options.Split, log) with { DepartAt = network.Opens };
        }
        catch (VrplibException exception)
        {
            exception.Report(fileName, log);
            return null;
        }
    }

    private static (string? Name, List<double> Fleet, List<double[]> Rows) Parse(string text)
    {
        var (name, fleet, rows, number) = ((string?)null, new List<double>(), new List<double[]>(), 0);
        foreach (var raw in text.AsSpan().EnumerateLines())
        {
            number++;

            // Some copies end with the end-of-file character of DOS.
            var line = raw.Trim().TrimEnd('\x1A').ToString();
            var values = Headings().Replace(line, " ").Trim();
            if (values.Length == 0 || line[0] == '#')
            {
                continue;
            }

            if (fleet.Count + rows.Count == 0 && values == line && (line.Any(char.IsLetter) || !line.Any(char.IsWhiteSpace)))
            {
                name ??= line;
                continue;
            }

            var numbers = new List<double>();
            VrplibText.AddNumbers(values, number, numbers);
            if (rows.Count == 0 && fleet.Count + numbers.Count <= 2)
            {
                fleet.AddRange(numbers);
            }
            else
            {
                rows.Add(Row(numbers, due: rows.Count > 0 ? rows[^1][0] + 1 : numbers[0] == 1 ? 1 : 0, line: number));
            }
        }

        return (name, fleet, rows);
    }

    // Nodes are named by their position, so a gap in the file's own numbers would put the plan's names out of step.
    private static double[] Row(List<double> numbers, double due, int line) => numbers switch
    {
        { Count: not Columns } => throw new VrplibException(FaultCodes.Conflict,
            $"The row has {numbers.Count} values. Give {Columns}: number, x, y, demand, ready time, due date and service time.", line),
        [var given, ..] when given != due => throw new VrplibException(
            FaultCodes.Conflict, $"The row is number {given}, where {due} is due. Number the rows in turn, from the depot.", line),
        _ => [.. numbers],
    };

    [GeneratedRegex(
        @"\b(VEHICLES?|NUMBER|CAPACITY|CUSTOMERS?|CUST|NO|[XY]COORD|DEMAND|READY|DUE|DATE|SERVICE|TIME|EOF)\b[.:]?",
        RegexOptions.IgnoreCase)]
    private static partial Regex Headings();
}
