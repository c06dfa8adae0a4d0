namespace Vcvrp.Solver.Loading;

/// <summary>Whether a load fits. A plan may rest only on <see cref="Fits"/>, and a proof never on <see cref="Unknown"/>.</summary>
internal enum Fit
{
    /// <summary>The effort ran out first.</summary>
    Unknown,

    Fits,

    /// <summary>No layout exists.</summary>
    Refuted,
}
