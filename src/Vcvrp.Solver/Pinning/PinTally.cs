using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Pinning;

/// <summary>Counts the units, visits and hired vehicles that pinned tours take, first come, first served.</summary>
internal sealed class PinTally(Problem problem)
{
    private readonly Dictionary<string, string> tripOfUnit = [];
    private readonly Dictionary<Line, long> unnamed = [];
    private readonly int[] visits = new int[problem.Places.Length];
    private readonly int[] used = new int[problem.VehicleTypes.Length];

    /// <returns>Null if the tour has been counted, or else what is lacking for it.</returns>
    public TripFault? Add(Tour pin)
    {
        var trip = pin.Fixed!;
        var wanted = trip.Load.Where(row => row.UnitIds is null).GroupBy(row => problem.Orders.Find(row)!).ToList();
        var fault = trip.Load.Select(Taken).Concat(wanted.Select(TooFew)).Concat(pin.Stops.Select(stop => VisitedOut(stop, trip)))
            .Append(UsedUp(pin.Type)).FirstOrDefault(lack => lack is not null);
        if (fault is null)
        {
            foreach (var id in trip.Load.SelectMany(row => row.UnitIds ?? []))
            {
                tripOfUnit[id] = trip.TripId;
            }

            wanted.ForEach(rows => unnamed[rows.Key] = unnamed.GetValueOrDefault(rows.Key) + rows.Sum(row => row.Quantity));
            Array.ForEach(pin.Stops, stop => visits[stop]++);
            used[pin.Type.Index]++;
        }

        return fault;
    }

    private static string TakenBy(int dispatched, int pinned) => (dispatched, pinned) switch
    {
        (0, 0) => "",
        (_, 0) => ", which dispatched trips take",
        (0, _) => ", which other pinned trips take",
        _ => ", which dispatched and other pinned trips take",
    };

    private TripFault? Taken(LoadRow row) => row.UnitIds?.FirstOrDefault(tripOfUnit.ContainsKey) is { } id
        ? new TripFault($"unit {id} is on pinned trip {tripOfUnit[id]}", row)
        : null;

    private TripFault? TooFew(IGrouping<Line, LoadRow> rows)
    {
        var (line, aboard) = (rows.Key, rows.Sum(row => row.Quantity));
        var open = line.Quantity - line.UnitIds.Count - unnamed.GetValueOrDefault(line);
        return aboard <= open ? null : new TripFault(
            $"it carries {aboard} × '{line.Source.ItemType}' for '{line.Source.Destination}', and other pinned trips leave {open} of "
                + $"order {line.Source.OrderId}",
            rows.Last());
    }

    private TripFault? VisitedOut(int stop, Trip trip) =>
        problem.Places[stop] is { Source.MaxVisits: { } most } place && visits[stop] >= place.MaxVisits
            ? new TripFault(
                $"the maxVisits of '{place.Id}' allows {Count(most, "visit")}{TakenBy(most - place.MaxVisits, visits[stop])}",
                trip.Load.Last(row => row.Destination == place.Id))
            : null;

    private TripFault? UsedUp(Model.VehicleType type) =>
        type is { HasTrucks: false, Source.Available: { } owned } && used[type.Index] >= type.Available
            ? new TripFault($"'{type.Source.Id}' has {owned} available{TakenBy(owned - type.Available, used[type.Index])}")
            : null;
}
