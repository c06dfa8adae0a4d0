using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>What one reading has found. It is bounded, so that a file of a million faults is refused quickly.</summary>
internal sealed class FaultLog
{
    private const int MostWarnings = 200;

    private readonly List<RequestError> errors = [];
    private readonly List<string> warnings = [];
    private bool unreadable;

    public IReadOnlyList<RequestError> Errors => errors;

    /// <summary>Nothing more will be listed, so reading should stop.</summary>
    public bool IsClosed { get; private set; }

    /// <summary>Set where orders are read from a table.</summary>
    public TableReading? Reading { get; set; }

    public void Error(string path, string code, string message)
    {
        if (errors.Count == RequestLimits.MaxErrors)
        {
            Abandon("$", FaultCodes.TooManyErrors, $"Only the first {errors.Count} faults are listed. Mend them and try again.");
        }
        else if (!IsClosed)
        {
            errors.Add(new(path, code, message));
        }
    }

    /// <summary>Reports a fault after which reading on is pointless.</summary>
    public void Abandon(string path, string code, string message)
    {
        if (!IsClosed)
        {
            errors.Add(new(path, code, message));
            IsClosed = true;
        }
    }

    /// <summary>Reports that the input is no document at all, and returns the nothing that was read.</summary>
    public T? Unreadable<T>(RequestError error) where T : class
    {
        Abandon(error.Path, error.Code, error.Message);
        unreadable = true;
        return null;
    }

    public void Warn(string warning)
    {
        if (warnings.Count <= MostWarnings && !warnings.Contains(warning))
        {
            warnings.Add(warnings.Count < MostWarnings ? warning : $"Only the first {MostWarnings} warnings are listed.");
        }
    }

    /// <summary>Takes over the findings in another file, whose paths get its name in front.</summary>
    public void Add(FaultLog other, string prefix)
    {
        other.errors.ForEach(error => Error(prefix + error.Path, error.Code, error.Message));
        other.warnings.ForEach(warning => Warn(prefix + warning));
    }

    /// <summary>Adds the validator's faults, less those that only follow from the placeholder of a value already reported.</summary>
    public void AddValidation(IEnumerable<RequestError> found)
    {
        var reported = errors.Select(error => error.Path).Distinct().ToList();
        foreach (var error in found.Where(error => !reported.Exists(path => Follows(error, path))))
        {
            Error(error.Path, error.Code, error.Message);
        }
    }

    public ReadResult<T> Result<T>(T? value) where T : class =>
        new(errors.Count == 0 ? value : null, errors, warnings) { Unreadable = unreadable, Reading = Reading };

    private static bool Follows(RequestError error, string path) =>
        IsWithin(error.Path, path) || (error.Code == FaultCodes.Required && IsWithin(path, error.Path));

    private static bool IsWithin(string inner, string outer) =>
        inner.StartsWith(outer, StringComparison.Ordinal) && (inner.Length == outer.Length || inner[outer.Length] is '.' or '[' or ',');
}
