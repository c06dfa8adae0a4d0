using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>
/// <see cref="RuinAndRecreate"/> for a subproblem of a <see cref="CapacitatedSpace"/> in which nothing waits. With no rule but
/// capacity, one vector loop prices a stop on every leg of the ruined routes, and an iteration takes under half the time.
/// </summary>
internal sealed class CapacitatedSearch
{
    private readonly SolverParameters parameters;
    private readonly PenaltyManager penalties;
    private readonly SeededRandom random;
    private readonly Tariff[] tariffs;
    private readonly Availability availability;
    private readonly SettledRoutes settled;
    private readonly Draft draft;
    private readonly DraftTypes types;
    private readonly DraftRuin ruin;
    private readonly DraftRecreate recreate;
    private readonly Snapshot best;
    private readonly Snapshot last;

    public CapacitatedSearch(
        CapacitatedSpace space, SolverParameters parameters, FleetLimit[] limits, PenaltyManager penalties, SeededRandom random)
    {
        (this.parameters, this.penalties, this.random, tariffs) = (parameters, penalties, random, space.Tariffs);
        availability = new Availability(space, limits, penalties);
        settled = new SettledRoutes(space);
        draft = new Draft(space, settled, penalties, availability);
        types = new DraftTypes(space, parameters, draft, availability, random);
        ruin = new DraftRuin(space, parameters, settled, draft, types, random);
        recreate = new DraftRecreate(space, parameters, settled, draft, penalties, random);
        (best, last) = (new Snapshot(space), new Snapshot(space));
    }

    public RuinAndRecreate.Result Anneal(Subproblem subproblem, long iterations, CoolingSchedule cooling, Deadline deadline)
    {
        penalties.Subproblems = subproblem.OutOf;
        settled.Load(subproblem.Tours);
        availability.Load(subproblem);
        best.Forget();
        KeepIfBest();
        long done = 0;
        while (done < iterations && settled.Vehicles > 0 && !deadline.HasPassed)
        {
            var batch = (int)Math.Min(parameters.PenaltyInterval, iterations - done);
            var temperature = cooling.At((double)done / iterations);
            availability.RefreshPrices();
            for (var step = 0; step < batch; step++)
            {
                Iterate(temperature * cooling.Scale);
            }

            done += batch;
            AdjustPenalties(batch, temperature);
        }

        last.Take(settled);
        return new RuinAndRecreate.Result(last.ToTours(), best.Exists ? best.ToTours() : null, done);
    }

    private void Iterate(double temperature)
    {
        var threshold = random.Tolerance(temperature);
        ruin.Run();
        var allowance = types.IsMixed ? parameters.Capacitated.TypeChangeAllowance * settled.Cost / settled.Vehicles : 0;
        var isComplete = recreate.Run(threshold + allowance);
        if (isComplete)
        {
            types.TakeCheapest();
        }

        if (isComplete && draft.Change < threshold && !draft.IsAsBefore())
        {
            draft.Accept();
            KeepIfBest();
        }
        else
        {
            draft.Discard();
        }
    }

    private void AdjustPenalties(int iterations, double temperature)
    {
        var steering = parameters.Capacitated;
        foreach (var route in settled.Overloaded)
        {
            var tariff = tariffs[route.Type];
            var extra = Math.Min(settled.Places.Count, tariff.Excess(route.Load) / (steering.ExcessPerOverload * tariff.Capacity));
            penalties.NoteOverloaded(iterations * (1 + (int)extra));
        }

        availability.NoteBrokenLimits(iterations);
        var step = steering.PenaltyStep * Math.Min(1, temperature / steering.FullPenaltyStepFrom);
        penalties.Adjust(iterations, settled.Vehicles, temperature, step);
    }

    private void KeepIfBest()
    {
        if (settled.Overloaded.Count == 0 && best.IsWorseThan(settled) && availability.IsKept)
        {
            best.Take(settled);
        }
    }
}
