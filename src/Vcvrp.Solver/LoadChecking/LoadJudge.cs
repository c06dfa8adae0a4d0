using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Loading.Positions;
using Vcvrp.Solver.Loading.StopOrder;
using Vcvrp.Solver.Writing;

namespace Vcvrp.Solver.LoadChecking;

/// <summary>Packs a load, or finds its nearest miss.</summary>
internal sealed class LoadJudge(TrialLoad load)
{
    private readonly LoadRemedies remedies = new(load);
    private readonly int effort = load.Problem.Parameters.FullPackingEffort;

    /// <summary>A nearest layout is looked for this often on a carrier of up to ten positions, and less often on a larger.</summary>
    public int Starts { get; init; } = 2000;

    public LoadVerdict Judge()
    {
        var packing = load.Pack(load.Tour, effort);
        if (packing.Fits)
        {
            return Fitting(load.Write(load.Tour with { Reloads = packing.Reloads }), packing.MayNeedFewer);
        }

        var (layout, faults) = Miss(packing.Fit);

        // Moves and swaps can come upon a layout that the packer had not the effort to reach.
        if (packing.Fit == Fit.Unknown && layout is not null && faults.Count == 0)
        {
            return Fitting(layout, mayNeedFewer: true);
        }

        return new LoadVerdict
        {
            VehicleType = load.Tour.Type.Source.Id,
            Fits = packing.Fit == Fit.Refuted ? false : null,
            Layout = layout,
            Faults = faults.ConvertAll(clause => $"{char.ToUpperInvariant(clause[0])}{clause[1..]}."),
            BetterStopOrder = remedies.StopOrder(load.Hold.MaxReloads),
            LeaveOff = remedies.UnitsToLeaveOff(),
        };
    }

    /// <summary>The nearest miss of a load that was not packed, with a clause for each limit that it breaks.</summary>
    public (Trip? Layout, List<string> Faults) Miss(Fit fit)
    {
        var (layout, faults) = NearestMiss(fit);
        faults.InsertRange(0, WholeLoadFaults.Of(load.Problem, load.Tour));
        if (layout is not null && TripWriter.ReloadsOf(layout) is var reloads && reloads > load.Hold.MaxReloads)
        {
            var allowed = load.Hold.MaxReloads is > 0 and var most ? $"maxReloads allows {Wording.Count(most, "reload")}"
                : "none is allowed";
            faults.Add($"unloading in this order takes {Wording.Count(reloads, "reload")}, and {allowed}");
        }

        return (layout, faults);
    }

    private LoadVerdict Fitting(Trip layout, bool mayNeedFewer) => new()
    {
        VehicleType = layout.VehicleType,
        Fits = true,
        Layout = layout,
        MayNeedFewerReloads = mayNeedFewer && TripWriter.ReloadsOf(layout) > 0,
        BetterStopOrder = TripWriter.ReloadsOf(layout) > 0 ? remedies.StopOrder(mostReloads: 0) : null,
    };

    /// <summary>Its faults leave out the reloads and the limits on the whole load.</summary>
    private (Trip? Layout, List<string> Faults) NearestMiss(Fit fit)
    {
        var reloading = load.Tour with { Type = load.Reloading };
        if (fit == Fit.Refuted && load.Hold is { DependsOnOrder: true, MaxReloads: < Hold.AnyReloads }
            && load.Pack(reloading, effort) is { Fits: true } packing)
        {
            return (load.Write(reloading with { Reloads = packing.Reloads }), []);
        }

        return load.Hold.Positions is { } positions ? OnPositions(positions)
            : load.Hold.HasDecks && fit == Fit.Refuted ? StretchedDecks.NearestMiss(load)
            : (null, []);
    }

    private (Trip? Layout, List<string> Faults) OnPositions(PositionTable positions)
    {
        var (problem, places) = (load.Problem, positions.Capacity(positions.All));
        if (problem.Ordered.Units > 2 * places)
        {
            return (null, []);
        }

        var sequence = new LoadingSequence();
        sequence.Fill(problem, load.Hold, load.Tour.CargoByStop(problem));
        var search = new NearestLayout(positions, problem.Items, problem.UnitsByItem());
        var starts = (int)Math.Ceiling(Starts * Math.Min(1, Math.Pow(10.0 / places, 3)));

        // Of two layouts that miss by as much, the one without reloads is the plainer.
        var (_, units) = new[] { 0, load.Hold.MaxReloads }.Distinct()
            .Select(reloads => (Violation: search.Find(sequence.Units, reloads, starts), Units: sequence.Units.ToArray()))
            .MinBy(found => found.Violation);
        var faults = new PositionFaults(problem, load.Tour, units);
        return (load.Write(faults.Placed), faults.All());
    }
}
