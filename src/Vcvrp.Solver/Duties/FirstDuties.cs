using Vcvrp.Solver.DpmMst;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// The first plan where there are duties. The published method knows one depot and no trucks, so it plans each depot's lines apart.
/// Its trips are then given to vehicles one by one, and the units of any that finds none are inserted where they are cheapest.
/// </summary>
internal static class FirstDuties
{
    /// <summary>Adds to a start, which has the pinned tours.</summary>
    public static Solution Solve(Problem problem, Solution start, int k, Deadline deadline)
    {
        var tours = LinesLeft(problem, start)
            .GroupBy(line => DepotView.DepotOf(problem, line), (depot, lines) => new DepotView(problem, depot, [.. lines], deadline))
            .SelectMany(view => view.Translate(DpmMstMethod.Solve(view.Problem, k, deadline).Tours))
            .OrderBy(tour => tour.Parcels.Min(parcel => problem.Demands[parcel.Demand].Level));
        var search = DutySearch.On(problem, start);
        return search.Add(tours, deadline.Sparing(deadline.Limit * 0.7)).Complete(deadline, sendsAll: true);
    }

    /// <summary>The lines of a demand are alike, so it does not matter which of them the start's units are taken from.</summary>
    private static IEnumerable<Line> LinesLeft(Problem problem, Solution start)
    {
        int[] left = [.. start.Left];
        foreach (var line in problem.Orders.Lines.Where(line => line.Demand != Line.None && left[line.Demand] > 0))
        {
            var units = Math.Min(line.Quantity, left[line.Demand]);
            left[line.Demand] -= units;
            yield return new Line(line.Source) { Quantity = units, Place = line.Place, Origin = line.Origin, Demand = line.Demand };
        }
    }
}
