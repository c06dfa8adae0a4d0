using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>A problem in the terms that all of its <see cref="LaneModel"/>s share.</summary>
internal sealed record LaneScope(Problem Problem, StopSet[] StopSets, LaneKinds Kinds, LengthGrades Grades)
{
    public IEnumerable<TripOption> Options => StopSets.SelectMany(stopSet => stopSet.Options);
}
