namespace Vcvrp.Files;

/// <summary>The user's word on what a column holds, which wins over its heading.</summary>
/// <param name="Name">As <see cref="Header.Locate"/> takes it.</param>
/// <param name="Column">Null: it is not to be read.</param>
internal sealed record ColumnChoice(string Name, Column? Column);
