using System.Globalization;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

/// <summary>An earlier plan of the same orders, named by <c>--previous</c>.</summary>
internal static class PreviousPlan
{
    public static PlanHistory? Read(string? path)
    {
        if (path is null)
        {
            return null;
        }

        var result = PlanFiles.Read(DiskFiles.Read(path));
        var trips = result.Value?.Trips ?? throw new BadInputException($"{path} is not a plan in JSON.", result.Errors);
        if (trips.CountBy(trip => trip.TripId).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
        {
            throw new BadInputException($"{path} has two trips named {Spelling.Quote(repeated)}. Give each an id of its own.");
        }

        return new()
        {
            Previous = trips,
            Dispatched = [.. trips.Where(trip => trip.Dispatched)],
            Pinned = [.. trips.Where(trip => trip is { Pinned: true, Dispatched: false })],
            NextTripNumber = trips.Select(trip => Number(trip.TripId)).DefaultIfEmpty().Max() + 1,
        };
    }

    private static int Number(string tripId) =>
        tripId is ['T', .. { Length: < 10 } digits] && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : 0;
}
