namespace Vcvrp.Contracts;

/// <summary>One fault of a request.</summary>
/// <param name="Path">Where it is, as a JSON path such as <c>$.orders[3].quantity</c>.</param>
/// <param name="Code">Its kind, for programs.</param>
/// <param name="Message">The offending value and the remedy, for people.</param>
public sealed record RequestError(string Path, string Code, string Message);
