using Vcvrp.Contracts;
using Vcvrp.Files;

namespace VcvrpWorker.Web.Api;

/// <summary>How a file of orders would be read.</summary>
/// <param name="BatchId">Unset where the file is refused.</param>
/// <param name="Lines">The order lines that could be read.</param>
/// <param name="Units">Their units.</param>
/// <param name="Sample">The first of those lines.</param>
/// <param name="Sheets">Of a workbook, those with anything on them.</param>
/// <param name="Table">Unset where the file is no table, or a sheet has yet to be chosen.</param>
/// <param name="Errors">Why an upload would be refused, as far as the file and its site say.</param>
/// <param name="Warnings">What was ignored or guessed.</param>
internal sealed record UploadPreview(
    string? BatchId,
    int Lines,
    long Units,
    IReadOnlyList<OrderLine> Sample,
    IReadOnlyList<string> Sheets,
    TablePreview? Table,
    IReadOnlyList<RequestError> Errors,
    IReadOnlyList<string> Warnings)
{
    private const int SampleLines = 5;

    public static UploadPreview Of(ReadResult<PlanRequest> read)
    {
        var lines = read.Value?.Orders ?? read.Reading?.Orders?.ToRequest().Value.Orders ?? [];
        return new(
            read.Value?.BatchId,
            lines.Count,
            lines.Sum(line => (long)line.Quantity),
            [.. lines.Take(SampleLines)],
            [.. read.Reading?.Sheets ?? []],
            read.Reading is { Records: { } records } reading ? TablePreview.Of(records, reading, lines) : null,
            read.Errors,
            read.Warnings);
    }
}

/// <param name="Sheet">The sheet that was read.</param>
/// <param name="HeaderRow">Counted from 1.</param>
/// <param name="IsGrid">Whether it has dealers one way and models the other.</param>
/// <param name="Columns">Those with a heading or a value, up to 200.</param>
/// <param name="RowsLeftOut">By the field <c>only</c>.</param>
/// <param name="UnknownNames">Dealers and models that the site lacks, up to 20. Their units would be unassigned.</param>
internal sealed record TablePreview(
    string? Sheet, int HeaderRow, bool IsGrid, IReadOnlyList<ColumnPreview> Columns, int RowsLeftOut, IReadOnlyList<string> UnknownNames)
{
    private const int MostColumns = 200;
    private const int MostUnknownNames = 20;

    public static TablePreview Of(Records records, TableReading reading, IReadOnlyList<OrderLine> lines)
    {
        var rows = records.AllRows.ToList();
        var columns = Enumerable.Range(0, records.Width)
            .Where(index => !records.Header.Row[index].IsEmpty || rows.Exists(row => !row[index].IsEmpty))
            .Take(MostColumns)
            .Select(index => ColumnPreview.Of(records.Header, rows, index, reading.MeaningOf(index)));
        var unknown = reading.Orders is { } orders
            ? orders.Places.Lacking(lines.Select(line => line.Destination))
                .Concat(orders.Models.Lacking(lines.Select(line => line.ItemType)))
            : [];
        return new(
            records.Table.Sheet, records.Header.Row.Number, reading.Grid is not null, [.. columns], reading.RowsLeftOut,
            [.. unknown.Take(MostUnknownNames)]);
    }
}

/// <param name="Letter">As a spreadsheet shows it.</param>
/// <param name="Heading">May be empty.</param>
/// <param name="Name">What the fields <c>column</c> and <c>only</c> can call it.</param>
/// <param name="ReadAs">As the field <c>column</c> spells it. Each column of a grid's counts is a quantity.</param>
/// <param name="Sample">Its cells in the first rows.</param>
/// <param name="Values">What it holds, unless that is more than 30 different values.</param>
internal sealed record ColumnPreview(
    string Letter, string Heading, string Name, string ReadAs, IReadOnlyList<string> Sample, IReadOnlyList<ValueCount>? Values)
{
    private const int SampleRows = 3;
    private const int MostValues = 30;

    public static ColumnPreview Of(Header header, List<TableRow> rows, int index, Column? meaning) => new(
        Table.Letters(index),
        header.Row[index].Text,
        header.NameOf(index),
        OrderColumns.WordFor(meaning),
        [.. rows.Take(SampleRows).Select(row => Spelling.Shorten(row[index].Text))],
        ValueCount.Of(rows, index) is { Count: <= MostValues } values ? values : null);
}
