using System.Runtime.Intrinsics;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>What each route of a draft asks for taking one more stop, an element each.</summary>
internal struct Quote
{
    /// <summary>For the load: the penalty on its excess, and the price of a larger vehicle.</summary>
    public Vector256<float> Entry;

    /// <summary>For each metre of the detour.</summary>
    public Vector256<float> PerMetre;

    /// <summary>The larger type that it would take; negative if it keeps its own.</summary>
    public Vector256<int> Types;
}
