using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>Anneals <see cref="LaneExchange"/>s until no lane is overloaded, which gathers the slack of the whole fleet.</summary>
internal sealed class LaneAnnealing(Problem problem, LaneLoad[] lanes, SeededRandom random)
{
    private readonly LaneParameters parameters = problem.Parameters.Lanes;
    private readonly LaneExchange exchange = new(problem, random);

    /// <summary>Millimetres in the average lane.</summary>
    private double Overload => lanes.Average(lane => lane.Overhang + lane.Excess);

    /// <returns>The overload that is left: millimetres in the average lane.</returns>
    public double Run(Deadline deadline)
    {
        Anneal(parameters.FirstSweeps, parameters.FirstLoadingTemperature, deadline);
        if (Overload < parameters.VeryNearMiss)
        {
            Anneal(2 * parameters.FirstSweeps, parameters.FirstLoadingTemperature / 2, deadline);
        }

        return Overload;
    }

    private void Anneal(int sweeps, double firstTemperature, Deadline deadline)
    {
        var cooling = new CoolingSchedule(Scale: 1, firstTemperature, parameters.LastLoadingTemperature);
        for (var sweep = 0; sweep < sweeps && Array.Exists(lanes, lane => lane.IsOverloaded) && !deadline.HasPassed; sweep++)
        {
            var progress = (double)sweep / sweeps;
            var (temperature, keepsCounts) = (cooling.At(progress), progress < parameters.ShareWithCountsKept);
            foreach (var lane in lanes)
            {
                for (var turns = lane.IsOverloaded ? parameters.TurnsWhileOverloaded : 1; turns > 0; turns--)
                {
                    exchange.Redeal(lane, lanes[random.Below(lanes.Length)], temperature, keepsCounts);
                }
            }
        }
    }
}
