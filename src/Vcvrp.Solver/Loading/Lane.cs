namespace Vcvrp.Solver.Loading;

/// <summary>One row of units, nose to tail.</summary>
/// <param name="Deck">An index into the vehicle type's decks.</param>
/// <param name="Number">Its number on that deck, from 1.</param>
/// <param name="Length">Millimetres, with one gap added.</param>
internal readonly record struct Lane(int Deck, int Number, int Length);
