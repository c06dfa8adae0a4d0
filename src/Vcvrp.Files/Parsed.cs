namespace Vcvrp.Files;

/// <summary>What was read from a file, with placeholders for any faulty values.</summary>
/// <param name="Value">The request or the site.</param>
/// <param name="Locate">Turns the validator's JSON path into the place in the file, such as a row and a column.</param>
internal sealed record Parsed<T>(T Value, Func<string, string> Locate);
