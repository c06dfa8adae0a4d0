namespace Vcvrp.Files;

/// <summary>A sheet to write. A cell is null, a string, an int, a double, a bool or a <see cref="DateTimeOffset"/>.</summary>
internal sealed record OutputTable(string Name, string[] Header, IEnumerable<object?[]> Rows);
