namespace Vcvrp.Files;

/// <summary>The variants of a benchmark problem, which its file does not tell apart.</summary>
internal sealed record VrplibOptions
{
    public bool Split { get; init; }

    public bool Open { get; init; }

    public int? Vehicles { get; init; }

    /// <summary>Unset means the convention of the file's kind.</summary>
    public Rounding? Rounding { get; init; }
}

internal enum Rounding
{
    /// <summary>To the metre, like every leg.</summary>
    None,

    Nearest,

    Up,

    /// <summary>Cut to one decimal, as in the DIMACS challenge with time windows.</summary>
    Dimacs,
}
