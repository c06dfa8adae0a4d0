using static Vcvrp.Files.OrderColumns;

namespace Vcvrp.Files;

/// <summary>Refuses a table where a column that would not be read could change which cars go where. The user's choice settles it.</summary>
/// <param name="records">The table.</param>
/// <param name="rows">Those that would become orders.</param>
/// <param name="orders">For the site's ids.</param>
/// <param name="filter">A column that it filters has been thought of.</param>
internal sealed class IgnoredColumns(Records records, List<TableRow> rows, OrderCollector orders, RowFilter filter)
{
    private const int SampleRows = 1000;
    private const int MostDepotsListed = 8;

    private Header Header => records.Header;

    /// <param name="ignored">The columns that are not read, with or without a heading.</param>
    /// <param name="placesAt">The column that gives the dealer, if one does.</param>
    public void Check(IEnumerable<int> ignored, int placesAt)
    {
        var unquestioned = new List<int>();
        foreach (var index in ignored)
        {
            if ((OfStatus(index) ?? OfPlaces(index, placesAt) ?? OfOrigins(index) ?? OfModels(index) ?? OfQuantities(index))
                is { } question)
            {
                records.Cells.Fault(Header.Row, index, FaultCodes.Ambiguous, question);
            }
            else if (!Header.Row[index].IsEmpty && !filter.Filters(index))
            {
                unquestioned.Add(index);
            }
        }

        CheckBays(placesAt);
        records.CheckColumns(unquestioned, WhyNoOrigin);
    }

    // A bay changes no plan either, and a heading such as "Emplacement" may stand over dealers.
    private void CheckBays(int placesAt)
    {
        if (Header.IndexOf(Bay) is >= 0 and var index && !Header.IsChosen(index)
            && (OfStatus(index) ?? OfPlaces(index, placesAt) ?? OfOrigins(index) ?? OfModels(index)) is { } question)
        {
            records.Cells.Fault(
                Header.Row, index, FaultCodes.Ambiguous, $"{question} If these are bays, give {Choosing(Header, index, Bay)}.");
        }
    }

    private string? OfStatus(int index)
    {
        var values = ValueCount.Of(rows, index);
        if (filter.Filters(index) || OrderStatuses.Doubt(Header.Row[index].Text, values) is not { } going)
        {
            return null;
        }

        var example = Spelling.Quote($"{Header.NameOf(index)}={going.FirstOrDefault() ?? "VALUE"}");
        return $"{Quoted(index)} has {ValueCount.Describe(values)}, so perhaps not every row is to go. "
            + $"Choose the rows with --only {example}, or plan them all with {Choosing(Header, index, null)}.";
    }

    private string? OfPlaces(int index, int placesAt)
    {
        var places = orders.Places;
        if (placesAt < 0 || Header.IsChosen(placesAt) || !IsFullOf(index, places))
        {
            return null;
        }

        // It is usual for the one who buys not to be the one who receives.
        var isBuyer = Buyer.Rank(Spelling.Key(Header.Row[index].Text)) is not null && KnowsAny(placesAt, places);
        var other = isBuyer ? null : rows.Find(row => IsOtherPlace(row[index].Text, row[placesAt].Text));
        var orDepots = Header.Suggests(index, Origin) ? " If cars are loaded there, add those places to the site's depots." : "";
        return other is null ? null : Rivalry(index, placesAt, other, Destination, "places") + orDepots;

        bool IsOtherPlace(string text, string dealer) => places.Knows(text) && !orders.Depots.Knows(places.Resolve(text))
            && !places.MayBeOne(text, dealer);
    }

    // With no origin a car may be loaded at any depot, wherever it stands.
    private string? OfOrigins(int index)
    {
        var (depots, originsAt) = (orders.Depots, Header.IndexOf(Origin));
        if (depots.Ids.Count < 2 || Header.IsChosen(originsAt))
        {
            return null;
        }

        if (IsFullOf(index, depots))
        {
            var other = rows.Find(row =>
                depots.Knows(row[index].Text) && depots.Resolve(row[index].Text) != depots.Resolve(row[originsAt].Text));
            return other is null ? null
                : originsAt >= 0 ? Rivalry(index, originsAt, other, Origin, "depots")
                : $"{Quoted(index)} holds the site's depots. If the cars stand there, give {Choosing(Header, index, Origin)}. "
                    + $"To load them at any depot, give {Choosing(Header, index, null)}.";
        }

        var hasOrigins = rows.Exists(row => !row[originsAt].IsEmpty);
        return hasOrigins || !Header.Suggests(index, Origin) || rows.TrueForAll(row => row[index].IsEmpty) ? null
            : $"{Quoted(index)} has {ValueCount.Describe(ValueCount.Of(rows, index))}, but the site's depots are "
                + $"{string.Join(", ", depots.Ids.Take(MostDepotsListed).Select(Spelling.Quote))}"
                + $"{(depots.Ids.Count > MostDepotsListed ? " and others" : "")}. "
                + $"Use their ids or names, or load the cars at any depot with {Choosing(Header, index, null)}.";
    }

    private string? WhyNoOrigin(int index) => !Header.Suggests(index, Origin) ? null : orders.Depots.Ids.Count switch
    {
        0 => $"was ignored, since the site's depots are not known. If it names them, give {Choosing(Header, index, Origin)}.",
        1 => $"was ignored, since the site has one depot, {Spelling.Quote(orders.Depots.Ids.Single())}, where every car is loaded.",
        _ => Header.Has(Origin) ? $"was ignored, since {Quoted(Header.IndexOf(Origin))} is the {Origin.Title} column." : null,
    };

    private string? OfModels(int index) =>
        Header.IndexOf(Model) is >= 0 and var modelsAt && Header.Has(Destination) && !Header.IsChosen(modelsAt)
        && IsFullOf(index, orders.Models) && !KnowsAny(modelsAt, orders.Models)
            ? Rivalry(index, modelsAt, rows.First(row => orders.Models.Knows(row[index].Text)), Model, "models")
            : null;

    private string? OfQuantities(int index)
    {
        var countsByVin = Header.Has(Vin) && !Header.Has(Quantity);
        var inDoubt = countsByVin ? rows.Find(row => records.Cell(row, Vin).IsEmpty && NumberText.Whole(row[index].Text) != 1) : null;
        if (inDoubt is null || !IsFullOf(index, text => NumberText.Whole(text) is not null))
        {
            return null;
        }

        return $"{Quoted(index)} holds numbers and is not a known column, and row {inDoubt.Number} has no VIN, "
            + $"so its number of cars is in doubt. Count them by it with {Choosing(Header, index, Quantity)}, "
            + $"or take each row for one car with {Choosing(Header, index, null)}.";
    }

    private string Rivalry(int index, int readAt, TableRow row, Column column, string what) =>
        $"{Quoted(index)} holds the site's {what}, and row {row.Number} has {Spelling.Quote(row[index].Text)} there but "
        + $"{Spelling.Quote(row[readAt].Text)} under {Quoted(readAt)}. "
        + $"Say which counts, with {Choosing(Header, index, column)} or {Choosing(Header, index, null)}.";

    private bool KnowsAny(int index, KnownIds ids) => rows.Exists(row => ids.Knows(row[index].Text));

    // Where ids are numbers, any column of line numbers or door counts would match the small ones.
    private bool IsFullOf(int index, KnownIds ids) =>
        IsFullOf(index, text => ids.Knows(text) && !(text.Length < 3 && text.All(char.IsAsciiDigit)));

    private bool IsFullOf(int index, Func<string, bool> fits)
    {
        var sample = rows.Select(row => row[index].Text).Where(text => text != "").Take(SampleRows).ToList();
        return sample.Count > 0 && sample.Count(fits) * 2 >= sample.Count;
    }

    private string Quoted(int index) => Spelling.Quote(Header.Row[index].IsEmpty ? Header.NameOf(index) : Header.Row[index].Text);
}
