using Vcvrp.Contracts;

namespace VcvrpWorker.Cli;

/// <summary>Ends a command with its faults on standard error and <see cref="ExitStatus.BadInput"/>.</summary>
internal sealed class BadInputException(string message, IReadOnlyList<RequestError>? errors = null, IReadOnlyList<string>? warnings = null)
    : Exception(message)
{
    public IReadOnlyList<RequestError> Errors { get; } = errors ?? [];

    /// <summary>These often hold the cause, such as a mistyped name beside a missing field.</summary>
    public IReadOnlyList<string> Warnings { get; } = warnings ?? [];
}
