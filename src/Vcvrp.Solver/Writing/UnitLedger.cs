using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>Traces units of a demand back to order lines and unit ids, handing each out once.</summary>
internal sealed class UnitLedger
{
    private readonly Problem problem;
    private readonly int[] currentLine;
    private readonly Dictionary<Line, Stock> stocks;

    /// <param name="problem">Whose lines to hand out.</param>
    /// <param name="taken">Rows of trips that stay as they were, and so keep their very units.</param>
    public UnitLedger(Problem problem, IEnumerable<LoadRow> taken)
    {
        this.problem = problem;
        currentLine = new int[problem.Demands.Length];
        stocks = problem.Orders.Lines.ToDictionary(line => line, line => new Stock(line.UnitIds, line.Quantity - line.UnitIds.Count));
        foreach (var rows in taken.GroupBy(row => problem.Orders.Find(row)!))
        {
            var stock = stocks[rows.Key];
            var ids = rows.SelectMany(row => row.UnitIds ?? []).ToHashSet();
            stocks[rows.Key] = new Stock(
                stock.Ids.FindAll(id => !ids.Contains(id)), stock.Unnamed - (rows.Sum(row => row.Quantity) - ids.Count));
        }
    }

    /// <summary>Hands out only the units of these rows, each of which is of one line.</summary>
    public static UnitLedger Holding(Problem problem, IEnumerable<LoadRow> load)
    {
        var (ledger, rowsOf) = (new UnitLedger(problem, []), load.ToLookup(problem.Orders.Find));
        foreach (var line in problem.Orders.Lines)
        {
            List<string> ids = [.. rowsOf[line].SelectMany(row => row.UnitIds ?? [])];
            ledger.stocks[line] = new Stock(ids, rowsOf[line].Sum(row => row.Quantity) - ids.Count);
        }

        return ledger;
    }

    /// <summary>Up to so many units of the demand, all of one line and either all named or all unnamed.</summary>
    public (OrderLine Line, int Quantity, string[]? Ids) Take(int demand, int most)
    {
        for (; ; currentLine[demand]++)
        {
            var line = problem.Demands[demand].Lines[currentLine[demand]];
            if (stocks[line].Take(most) is ( > 0 and var quantity, var ids))
            {
                return (line.Source, quantity, ids);
            }
        }
    }

    /// <summary>What has not been handed out of a line: its named units, then its unnamed ones.</summary>
    public IEnumerable<(int Quantity, string[]? Ids)> TakeRest(Line line)
    {
        while (stocks[line].Take(int.MaxValue) is { Quantity: > 0 } rest)
        {
            yield return rest;
        }
    }

    private sealed class Stock(List<string> ids, int unnamed)
    {
        private int nextId;

        public List<string> Ids { get; } = ids;

        public int Unnamed { get; private set; } = unnamed;

        public (int Quantity, string[]? Ids) Take(int most)
        {
            var named = Math.Min(most, Ids.Count - nextId);
            if (named > 0)
            {
                var taken = new string[named];
                Ids.CopyTo(nextId, taken, 0, named);
                nextId += named;
                return (named, taken);
            }

            var quantity = Math.Min(most, Unnamed);
            Unnamed -= quantity;
            return (quantity, null);
        }
    }
}
