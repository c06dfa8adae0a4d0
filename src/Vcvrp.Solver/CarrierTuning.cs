using Vcvrp.Solver.Model;

namespace Vcvrp.Solver;

/// <summary>Chooses the <see cref="SolverParameters"/> that suit how a fleet is loaded. <see cref="Tuning"/> starts from them.</summary>
internal static class CarrierTuning
{
    /// <summary>Beside iterations that pack loads, a look at a run and a wide choice of clusters cost little.</summary>
    private static readonly SolverParameters OnLayouts = new()
    {
        RoutesPerSubproblem = 64,
        Recombination = new() { IterationsPerStopToPool = 1, CandidatesPerPlace = 20 },
    };

    public static SolverParameters For(VehicleType[] types) =>
        Array.Exists(types, type => type.Hold.DependsOnOrder) ? ForLoadsInOrder()
        : Array.TrueForAll(types, type => type.Hold.HasDecks) ? ForDecks()
        : new();

    /// <summary>
    /// Full decks differ by which cars they have, so trading single ones pays. Iterations are slow, so runs are cooler and ruins
    /// smaller.
    /// </summary>
    private static SolverParameters ForDecks() => OnLayouts with
    {
        UnitRemovalChance = 0.4,
        MostStringsOnDecks = 3,
        AllRoutesChance = 0.1,
        FirstTemperature = 0.7,
    };

    /// <summary>
    /// Where loads depend on the order of stops. An iteration takes several times as long there, and most changes do not load, so runs
    /// are cooler and ruins smaller. The loads that are hardest to pack are the fullest, so packing gets more effort.
    /// </summary>
    private static SolverParameters ForLoadsInOrder() => OnLayouts with
    {
        QuickPackingEffort = 2000,
        UnitRemovalChance = 0.5,
        OptimismChance = 0.75,
        LargerVehicleChance = 0.5,
        ClearPlacesChance = 0.2,
        FirstTemperature = 1,
        FirstSplitTemperature = 0.4,
        LastSplitTemperature = 0.005,
        GuessedSpeed = 30_000,
        IterationsPerStopBeforeRepair = 300,
        LeastOverflow = 0.3,
    };
}
