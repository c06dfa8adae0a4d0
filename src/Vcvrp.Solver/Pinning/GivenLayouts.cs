using Vcvrp.Contracts;
using Vcvrp.Solver.Checking;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.Model;
using VehicleType = Vcvrp.Contracts.VehicleType;

namespace Vcvrp.Solver.Pinning;

/// <summary>Says whether units may still stand where a trip has them. There is nothing to search for, so the checker decides.</summary>
internal sealed class GivenLayouts(Problem problem)
{
    private const int MostClauses = 3;

    private readonly SiteIndex site = new(problem.Site with { Locations = null, Roads = null });

    /// <returns>The trip with the reloads that it takes today, or else why its load does not do.</returns>
    public (Trip? Trip, TripFault? Fault) Check(Trip trip, VehicleType type)
    {
        if (type.Decks is not { Count: > 0 } && trip.Load.FirstOrDefault(row => row.Deck is not null) is { } placed)
        {
            return (null, new TripFault($"'{type.Id}' no longer has a deck '{placed.Deck}'"));
        }

        var numbers = trip.Stops.Index().ToDictionary(stop => stop.Item.Location, stop => stop.Index);
        trip = trip with { Load = [.. trip.Load.Select(row => row with { ReloadedAt = null })] };
        var reloads = new LoadCheck(site, new FaultList()).Check(trip, type, numbers);
        trip = trip with { Stops = [.. trip.Stops.Zip(reloads, (stop, moved) => stop with { Reloads = moved > 0 ? moved : null })] };
        var faults = new FaultList();
        new LoadCheck(site, faults).Check(trip, type, numbers);
        if (faults.All.Count == 0)
        {
            return (trip, null);
        }

        // The checker does not say by how much a deck is too small.
        string[] clauses = [.. DeckFaults.OfPlaces(problem, type, trip.Load), .. DeckFaults.OfLayout(problem.Site, type, trip.Load)];
        var checkers = faults.All.Select(fault => fault[$"trip {trip.TripId}: ".Length..])
            .Select(clause => clause.StartsWith("carries ", StringComparison.Ordinal) ? $"it {clause}" : clause);
        return (null, new TripFault(string.Join("; ", (clauses.Length > 0 ? clauses : checkers).Take(MostClauses))));
    }
}
