using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Evaluation;

public sealed class DurationFilterTests
{
    private static readonly Problem[] Limited =
    [
        .. Enumerable.Range(1, 120).Select(seed => ProblemBuilder.Build(RequestFamily.Hours.Medium(seed)))
            .Where(problem => problem is { Evaluator.DurationLimit: not null, Demands.Length: > 0 }),
    ];

    [Fact]
    public void Overtime_WaitThatNoLaterStartAvoids_CountsAgainstBothLimits()
    {
        var site = Plane(At("A", 10) with { Windows = [Open(0, 60)] }, At("B", 20) with { Windows = [Open(200, 300)] })
            .Fleet(TruckType with { ReturnsToDepot = true, MaxMinutes = 150, AvailableUntil = Departure.AddMinutes(215) });
        var problem = ProblemBuilder.Build(Request(site, Order("A"), Order("B")));
        int[] stops = [.. "AB".Select(id => Array.FindIndex(problem.Places, place => place.Id == $"{id}"))];

        // It leaves at minute 50 at the latest and is home at 220: 20 minutes too long, and 5 too late.
        Assert.Equal(25 * 60_000, problem.Evaluator.DurationLimit!.Overtime(stops));
    }

    [Fact]
    public void OvertimeWith_AnyRouteAndStop_IsThatOfTheLongerRoute()
    {
        var overtimes = Limited.SelectMany(CompareInsertions).ToList();

        Assert.InRange(overtimes.Count(overtime => overtime == 0), overtimes.Count / 10, overtimes.Count - overtimes.Count / 10);
    }

    [Fact]
    public void Overtime_RouteThatKeepsItsWindows_RulesOutNoLawfulTripAndAllOthersWhereItIsExact()
    {
        var verdicts = (
            from problem in Limited
            let limit = problem.Evaluator.DurationLimit!
            from parcels in Loads(problem)
            from type in problem.VehicleTypes
            let tour = new Tour(type, StopsOf(problem, parcels), parcels)
            where problem.Evaluator.Drive(type, tour.Stops).Violations is { TimeWarp: 0, MissingLegs: 0 }
            let verdict = problem.Scheduler.Judge(type, tour.CargoByStop(problem))
            select (limit.IsExact, Passes: limit.Overtime(tour.Stops) == 0, verdict.IsLawful)).ToHashSet();

        Assert.Equal(
            [(false, false, false), (false, true, false), (false, true, true), (true, false, false), (true, true, true)], verdicts.Order());
    }

    private static int[] StopsOf(Problem problem, Parcel[] parcels) =>
        Array.ConvertAll(parcels, parcel => problem.Demands[parcel.Demand].Place);

    /// <summary>Each has one unit for each of a few places.</summary>
    private static IEnumerable<Parcel[]> Loads(Problem problem)
    {
        var random = new Random(problem.Demands.Length);
        return Enumerable.Range(0, 20).Select(_ => problem.Demands.Index().OrderBy(_ => random.Next())
            .DistinctBy(demand => demand.Item.Place).Take(random.Next(1, 5)).Select(demand => new Parcel(demand.Index, 1)).ToArray());
    }

    private static IEnumerable<long> CompareInsertions(Problem problem)
    {
        var limit = problem.Evaluator.DurationLimit!;
        var (filter, copy) = (new DurationFilter(limit), new DurationFilter(limit));
        foreach (var longer in Loads(problem).Select(parcels => StopsOf(problem, parcels)))
        {
            for (var after = 0; after < longer.Length; after++)
            {
                int[] stops = [.. longer[..after], .. longer[(after + 1)..]];
                filter.Forget();
                copy.CopyFrom(filter.For(stops));

                var (before, exact) = (stops.Length == 0 ? 0 : limit.Overtime(stops), limit.Overtime(longer));

                Assert.Equal((before, exact), (filter.Overtime, filter.OvertimeWith(after, longer[after])));
                Assert.Equal((before, exact), (copy.Overtime, copy.OvertimeWith(after, longer[after])));
                yield return exact;
            }
        }
    }
}
