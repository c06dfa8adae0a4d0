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
    public static Solution Solve(Problem problem, int k, Deadline deadline)
    {
        var tours = problem.Orders.Lines.Where(line => line.Demand != Line.None)
            .GroupBy(line => DepotView.DepotOf(problem, line), (depot, lines) => new DepotView(problem, depot, [.. lines], deadline))
            .SelectMany(view => view.Translate(DpmMstMethod.Solve(view.Problem, k, deadline).Tours))
            .OrderBy(tour => tour.Parcels.Min(parcel => problem.Demands[parcel.Demand].Level));
        var search = DutySearch.On(problem, new Solution(problem, []));
        return search.Add(tours, deadline.Sparing(deadline.Limit * 0.7)).Complete(deadline, sendsAll: true);
    }
}
