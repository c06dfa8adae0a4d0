using Vcvrp.Contracts;

namespace Vcvrp.Solver;

/// <summary>A request is malformed, and none of it was planned.</summary>
public sealed class InvalidRequestException(IReadOnlyList<RequestError> errors)
    : Exception(string.Join(Environment.NewLine, errors.Select(error => $"{error.Path}: {error.Message}")))
{
    public IReadOnlyList<RequestError> Errors { get; } = errors;
}
