using System.Collections.Concurrent;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Pinning;

/// <summary>Every solve here also goes through the checker, and fails on any fault of the solver.</summary>
public sealed class PinPropertyTests
{
    private const int SeedCount = 10;

    private static readonly ConcurrentDictionary<(RequestFamily, int), IReadOnlyList<Trip>> FirstPlans = [];

    public static TheoryData<RequestFamily> Families => [.. Enum.GetValues<RequestFamily>()];

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_PinsOfAPlanThatStillHolds_KeepsThemAll(RequestFamily family) => Assert.All(Seeds(701), seed =>
    {
        var request = family.Medium(seed);
        var history = Pinned(family, seed);

        var plan = Replan(request, history, seed);

        Assert.Equal(history.Pinned.PinnedSubstance(), plan.Trips.PinnedSubstance());
    });

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_AnyChange_KeepsEachPinExactlyOrSaysWhyNot(RequestFamily family)
    {
        var (kept, freed) = (0, 0);
        Assert.All(Seeds(701), seed =>
        {
            var first = family.Medium(seed);
            var (history, request) = (Pinned(family, seed), Changed(family, first, seed));
            history = seed % 5 == 0 ? history with { Previous = [] } : history;

            var plan = Replan(request, history, seed);

            var lost = history.Pinned.Where(pin => plan.Warnings.Any(
                warning => warning.StartsWith($"Trip {pin.TripId} is no longer pinned: ", StringComparison.Ordinal))).ToList();
            Assert.Equal(history.Pinned.Except(lost).PinnedSubstance(), plan.Trips.PinnedSubstance());
            Assert.DoesNotContain(plan.Warnings, warning => warning.Contains("no lawful schedule was found", StringComparison.Ordinal));
            Assert.All(lost.Where(pin => pin.Truck is null), pin => Assert.True(MayBeInvalid(request, history, plan, pin), pin.TripId));
            (kept, freed) = (kept + history.Pinned.Count - lost.Count, freed + lost.Count);
        });

        Assert.True(Math.Min(kept, freed) >= 3, $"Only {kept} pins were kept and {freed} freed.");
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_PinsOfTheBestPlan_EndsAtItsCostAndBoundsNoHigher(RequestFamily family) => Assert.All(Seeds(1), seed =>
    {
        var request = family.Tiny(seed);
        var (best, random) = (request.Solve(), new Random(seed));
        var history = best.Trips.Pinning(_ => random.Next(2) == 0).History();

        var plan = (request with { Options = (request.Options ?? new()) with { Stability = 0 } })
            .Solve(settings: new SolveSettings { History = history });

        Assert.Equal(history.Pinned.PinnedSubstance(), plan.Trips.PinnedSubstance());
        Assert.Equal(Score.Of(request, best).Ranks, Score.Of(request, plan).Ranks);
        Assert.InRange(plan.Summary.LowerBound ?? 0, 0, best.Summary.Cost + 1e-3);
    });

    [Theory]
    [MemberData(nameof(Families))]
    public void Move_AnyUnits_IsRefusedWithARuleOrSurvivesTheNextSolve(RequestFamily family)
    {
        var (accepted, refused) = (0, 0);
        Assert.All(Seeds(701), seed =>
        {
            var (first, random) = (family.Medium(seed), new Random(seed));
            var (history, request) = (Pinned(family, seed), seed % 3 == 0 ? Changed(family, first, seed) : first);
            Trip[] open = [.. history.Previous.ExceptBy(history.Dispatched.Select(trip => trip.TripId), trip => trip.TripId)];
            for (var attempt = 0; attempt < 4 && open.Length > 0 && request.Orders.Count > 0; attempt++)
            {
                UnitMove[] moves = [.. Enumerable.Range(0, random.Next(3) == 0 ? 2 : 1).Select(_ => AnyMove(request, open, random))];

                var verdict = TripEditor.Move(request, history, moves);

                refused += verdict.Errors.Count(error => error.Code == "rule-broken");
                if (verdict.Errors.Count == 0)
                {
                    AssertSurvives(request, history, moves, verdict, isStale: !ReferenceEquals(request, first), seed);
                    accepted++;
                }
            }
        });

        Assert.True(Math.Min(accepted, refused) >= 3, $"Only {accepted} moves were accepted and {refused} refused.");
    }

    private static IEnumerable<int> Seeds(int first) => Enumerable.Range(first, SeedCount);

    private static PlanRequest Changed(RequestFamily family, PlanRequest request, int seed) =>
        RandomChanges.Apply(RandomChanges.To(family, request, seed), seed);

    /// <summary>A plan with about half of its trips pinned, and for some seeds with trips that have left.</summary>
    private static PlanHistory Pinned(RequestFamily family, int seed)
    {
        var trips = FirstPlans.GetOrAdd((family, seed), _ => family.Medium(seed).Solve(iterations: 100).Trips);
        var random = new Random(seed);
        var gone = seed % 4 == 0 ? trips.SomeThatLeft() : [];
        return trips.Pinning(trip => !gone.Contains(trip) && random.Next(2) == 0).History(gone);
    }

    private static Plan Replan(PlanRequest request, PlanHistory history, int seed) =>
        (seed % 7 == 0 ? request with { Options = (request.Options ?? new()) with { Stability = 0 } } : request).Solve(
            seed % 3 == 1 ? Algorithm.DpmMst : Algorithm.Search,
            iterations: 100,
            new SolveSettings { History = history, Threads = seed % 6 == 2 ? 2 : 1 });

    /// <summary>Whether the checker blames a pin or the fleet, or the pins have more of one of its lines than there is.</summary>
    private static bool MayBeInvalid(PlanRequest request, PlanHistory history, Plan plan, Trip pin)
    {
        Trip[] trips = [.. history.Dispatched.Select(trip => trip with { Dispatched = true }), .. history.Pinned];
        var faults = PlanChecker.Check(request, plan with { Trips = trips, Unassigned = [] }, history.Dispatched);
        string[] signs = [$"trip {pin.TripId}:", $"'{pin.VehicleType}' are used", "maxVisits", "fleet ratio"];
        return faults.Any(fault => signs.Any(sign => fault.Contains(sign, StringComparison.Ordinal))) || pin.Load.Any(row =>
        {
            var key = (row.OrderId, row.Destination, row.ItemType);
            var lines = request.Orders.Where(line => (line.OrderId, line.Destination, line.ItemType) == key).ToList();
            var rows = trips.SelectMany(trip => trip.Load).Where(other => (other.OrderId, other.Destination, other.ItemType) == key);
            return (lines.Exists(line => line.Splittable == false) && lines.Sum(line => line.Quantity) != row.Quantity)
                || (row.UnitIds is null && rows.Sum(other => other.Quantity) > lines.Sum(line => line.UnitIds is null ? line.Quantity : 0));
        });
    }

    private static UnitMove AnyMove(PlanRequest request, Trip[] trips, Random random)
    {
        // Most trips are full, and most units cannot go on a given one, so the likelier moves are preferred.
        var trip = random.GetItems(trips, 4).MinBy(trip => trip.Utilization)!;
        var (target, alike) = (trip.TripId, trips.Where(other => (other.VehicleType, other.Depot) == (trip.VehicleType, trip.Depot)));
        var line = random.GetItems<OrderLine>([.. request.Orders], 4).MaxBy(line => line.Splittable != false
            && alike.Any(other => other.Load.Any(row => row.OrderId == line.OrderId)))!;
        return line.UnitIds is [_, ..] ids && random.Next(3) > 0 ? Pins.Move(ids[random.Next(ids.Count)], target) : line.Move(1, target);
    }

    private static void AssertSurvives(
        PlanRequest request, PlanHistory history, UnitMove[] moves, MoveVerdict verdict, bool isStale, int seed)
    {
        var plan = Replan(request, verdict.Trips.History([.. history.Dispatched]), seed);

        foreach (var move in moves)
        {
            var target = Assert.Single(plan.Trips, trip => trip.TripId == move.ToTrip && trip.Pinned == true);
            Assert.Equal(verdict.Trips.Single(trip => trip.TripId == move.ToTrip).Substance(), target.Substance());
            Assert.Contains(
                target.Load, row => move.UnitId is null ? row.OrderId == move.OrderId : row.UnitIds?.Contains(move.UnitId) == true);
        }

        if (!isStale)
        {
            Assert.Equal(verdict.Trips.PinnedSubstance(), plan.Trips.PinnedSubstance());
            Assert.All(plan.Trips.Where(trip => trip is { Pinned: true, Truck: null }), trip =>
                Assert.Equal(trip.Cost, verdict.Trips.Single(moved => moved.TripId == trip.TripId).Cost, 1e-3));
            var added = verdict.Trips.Concat(history.Dispatched).Sum(trip => trip.Cost) - history.Previous.Sum(trip => trip.Cost);
            var mostSaved = moves.Length * request.Orders.Max(line => line.HoldCost ?? 0);
            Assert.InRange(verdict.CostChange, added - mostSaved - 1e-3, added + 1e-3);
        }
    }
}
