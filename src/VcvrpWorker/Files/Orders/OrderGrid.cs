using Vcvrp.Contracts;
using static VcvrpWorker.Files.OrderColumns;

namespace VcvrpWorker.Files;

/// <summary>A table of quantities with dealers down the side and models across the top, or the other way round.</summary>
internal sealed record OrderGrid(Header Header, int Side, bool DealersDown)
{
    public static OrderGrid? Find(Table table, Site? site)
    {
        var (places, models) = (KnownIds.Places(site), KnownIds.Models(site));
        return table.Rows.Take(Table.MostTitleRows).Select(row => new Header(row, All)).Select(Try)
            .FirstOrDefault(grid => grid is not null);

        OrderGrid? Try(Header header)
        {
            // With these it is a list that lacks a column.
            if (header.Has(Vin) || (header.Has(Quantity) && header.IndexOf(Quantity) != header.Row.FirstFilled))
            {
                return null;
            }

            var below = table.Rows.SkipWhile(row => row.Number <= header.Row.Number).Take(Table.MostTitleRows).ToList();
            var named = Math.Max(header.IndexOf(Destination), header.IndexOf(Model));
            var side = named >= 0 ? named : below.Count > 0 ? below[0].FirstFilled : -1;
            var across = header.Unknown.Where(index => index != side).Select(index => header.Row[index].Text).ToList();
            if (side < 0 || across.Count == 0)
            {
                return null;
            }

            if (site is null)
            {
                return named >= 0 && !header.Row[side].Text.EndsWith(':') ? new(header, side, header.Has(Destination)) : null;
            }

            var dealersDown = Math.Min(across.Count(models.Knows), below.Count(row => places.Knows(row[side].Text)));
            var modelsDown = Math.Min(across.Count(places.Knows), below.Count(row => models.Knows(row[side].Text)));
            var isTitle = header.Row[side].Text.EndsWith(':') || below.Take(1).Any(row => header.Row.FilledCount * 2 + 2 < row.FilledCount);
            return isTitle || dealersDown + modelsDown == 0 ? null
                : dealersDown > 0 && modelsDown > 0 ? (named >= 0 ? new(header, side, header.Has(Destination)) : null)
                : new(header, side, dealersDown > 0);
        }
    }

    public void Read(Records records, OrderCollector orders, FaultLog log)
    {
        var (sideIds, topIds) = DealersDown ? (orders.Places, orders.Models) : (orders.Models, orders.Places);
        var headings = Header.Unknown.Where(index => index != Side && !IsSum(Header.Row[index].Text, topIds)).ToList();
        var counts = headings.FindAll(index => topIds.Knows(Header.Row[index].Text)
            || (index > Side && records.Rows.Any(row => NumberText.Readings(row[index].Text) is not (null, null))));
        records.CheckColumns(headings.Except(counts));
        foreach (var row in records.Rows.Where(row => !IsSum(row[Side].IsEmpty ? row[row.FirstFilled].Text : row[Side].Text, sideIds)))
        {
            var line = orders.Begin(row);
            if (records.Cells.Text(row, Side) is not { } label)
            {
                var what = DealersDown ? "dealer" : "model";
                log.Error(records.Table.Address(row, Side), FaultCodes.Required,
                    $"The {what} is empty. Fill it in, or write Total for a row of sums.");
                continue;
            }

            foreach (var index in counts.Where(index => row[index].Text is not ("-" or "–" or "—" or "/")))
            {
                if (records.Cells.Whole(row, index) is { } quantity and not 0)
                {
                    var (dealer, model) = DealersDown ? (label, Header.Row[index].Text) : (Header.Row[index].Text, label);
                    orders.Add(line with { Destination = dealer, ItemType = model, Quantity = quantity }, [], row, index);
                }
            }
        }

        // "North Total" is a sum and "Total Motors" a dealer, and only the site could tell them apart.
        bool IsSum(string label, KnownIds ids)
        {
            var isSum = IsTotal(label) && !ids.Knows(label);
            if (isSum && label.Contains(' ') && Spelling.Key(label) != "grandtotal")
            {
                log.Warn($"{records.Table.Source}: {Spelling.Quote(label)} was taken for a sum, and its cells were left out.");
            }

            return isSum;
        }
    }
}
