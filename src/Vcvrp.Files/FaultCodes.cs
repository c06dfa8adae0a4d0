namespace Vcvrp.Files;

/// <summary>The <c>code</c> of the faults that reading finds, which are the validator's where it has the same kind.</summary>
internal static class FaultCodes
{
    public const string Unreadable = "unreadable";
    public const string LimitExceeded = "limit-exceeded";
    public const string Required = "required";
    public const string WrongType = "wrong-type";
    public const string NotFinite = "not-finite";
    public const string OutOfRange = "out-of-range";
    public const string Duplicate = "duplicate";
    public const string NoOffset = "no-offset";
    public const string Ambiguous = "ambiguous";
    public const string Conflict = "conflict";
    public const string Unsupported = "unsupported";
    public const string TooManyErrors = "too-many-errors";
}
