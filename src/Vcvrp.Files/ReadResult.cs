using System.Diagnostics.CodeAnalysis;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A document, or every reason why it was refused.</summary>
internal sealed record ReadResult<T>(T? Value, IReadOnlyList<RequestError> Errors, IReadOnlyList<string> Warnings)
    where T : class
{
    /// <summary>The input is not a document at all: too large, broken, or not a JSON object.</summary>
    public bool Unreadable { get; init; }

    /// <inheritdoc cref="FaultLog.Reading"/>
    public TableReading? Reading { get; init; }

    /// <summary>Turns a JSON path into the place in the files, for a fault that is found after they were read.</summary>
    public Func<string, string> Locate { get; init; } = path => path;

    /// <summary>The value is well typed. Whether it makes sense is for the validator to say.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    public bool Succeeded => Value is not null;
}
