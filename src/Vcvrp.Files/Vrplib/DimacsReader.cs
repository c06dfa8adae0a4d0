using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Reads DIMACS split-delivery files: customers, capacity, demands, then points from the depot on.</summary>
internal static class DimacsReader
{
    // Shortest paths take the cube of this.
    private const int MostCustomers = 1000;

    public static PlanRequest? Read(string fileName, string text, VrplibOptions options, FaultLog log)
    {
        try
        {
            var (numbers, lineNumber) = (new List<double>(), 0);
            foreach (var line in text.AsSpan().EnumerateLines())
            {
                VrplibText.AddNumbers(line, ++lineNumber, numbers);
            }

            var customers = VrplibText.Whole(numbers.FirstOrDefault(), "The number of customers", least: 1, most: MostCustomers);
            if (numbers.Count != (3 * customers) + 4)
            {
                var message =
                    $"The file has {numbers.Count} numbers, where {customers} customers take {(3 * customers) + 4}. Check the count.";
                throw new VrplibException(FaultCodes.Conflict, message);
            }

            var (points, rounding) = (numbers.Skip(2 + customers).Chunk(2).ToArray(), options.Rounding ?? Rounding.Nearest);
            if (options.Rounding is null)
            {
                BenchmarkScale.CheckRounding(points, 0, rounding, log);
            }

            var legs = VrplibDistances.ShortestPaths(VrplibDistances.Euclidean(points, rounding));
            var truck = VrplibFleet.Truck(numbers[1], options.Vehicles, options.Open);
            var site = new BenchmarkNetwork([0], null, legs, rounding).ToSite(new([truck]), log);
            var demands = numbers.Skip(2).Take(customers).Prepend(0);
            return BenchmarkRequest.Create(Path.GetFileNameWithoutExtension(fileName), site, demands, split: true, log);
        }
        catch (VrplibException exception)
        {
            exception.Report(fileName, log);
            return null;
        }
    }
}
