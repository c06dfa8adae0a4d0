using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>A sheet of legs, from the location down the side to the one across the top, in any order. A dash is no way.</summary>
internal static class MatrixSheet
{
    public static double?[][]? Read(Table? table, IReadOnlyList<Location> places, RequestDefaults defaults, FaultLog log)
    {
        if (table is null)
        {
            return null;
        }

        var ids = places.Select(place => place.Id).ToHashSet();
        var header = table.Rows.Take(Table.MostTitleRows).FirstOrDefault(row => row.Cells.Count(cell => ids.Contains(cell.Text)) > 1);
        var body = table.Rows.FindAll(row => row.Number > header?.Number);
        var columns = (header?.Cells ?? []).Index().ToLookup(cell => cell.Item.Text, cell => cell.Index);
        var rows = body.ToLookup(row => row[row.FirstFilled].Text);
        if (places.Count > RequestLimits.MaxMatrixLocations
            || places.Any(place => columns[place.Id].Count() != 1 || rows[place.Id].Count() != 1))
        {
            var lacking = places.FirstOrDefault(place => columns[place.Id].Count() != 1 || rows[place.Id].Count() != 1);
            log.Abandon(table.Source, FaultCodes.Required, lacking is null
                ? $"A matrix may have {RequestLimits.MaxMatrixLocations:N0} locations at most. Use roads or coordinates."
                : $"Location {Spelling.Quote(lacking.Id)} must head exactly one row and one column. Add or correct them.");
            return null;
        }

        var cells = new CellReader(table, defaults, log);
        return [.. places.TakeWhile(_ => !log.IsClosed)
            .Select(from => places.Select(to => Leg(rows[from.Id].Single(), columns[to.Id].Single(), from.Id == to.Id)).ToArray())];

        // An empty cell could be no way, or the mirror image of a triangle.
        double? Leg(TableRow row, int column, bool diagonal)
        {
            if (row[column].IsEmpty && !diagonal)
            {
                cells.Fault(row, column, FaultCodes.Required, "The leg is empty. Give a number, or a dash for no way.");
            }

            return row[column].Text is "" or "-" ? (diagonal ? 0 : null) : cells.Number(row, column);
        }
    }
}
