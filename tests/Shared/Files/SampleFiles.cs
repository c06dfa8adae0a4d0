using System.Text;
using System.Text.Json;
using Vcvrp.Files;

namespace Vcvrp.Testing;

/// <summary>Small files to read, and short ways to say what came of them.</summary>
internal static class SampleFiles
{
    public const string SiteJson = """
        {"depot": "P", "locations": [{"id": "P", "lat": 48, "lon": 11}, {"id": "A", "name": "Málaga", "lat": 48.5, "lon": 11},
          {"id": "007", "lat": 49, "lon": 11.5}, {"id": "上海", "lat": 49, "lon": 12}],
         "itemTypes": [{"id": "Van", "length": 5}, {"id": "Coupé", "length": 4}],
         "vehicleTypes": [{"id": "rig", "decks": [{"id": "lower", "length": 20}]}]}
        """;

    public static readonly RequestDefaults Departing = new() { DepartAt = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1)) };

    public static InputFile Site => Text("site.json", SiteJson);

    public static RequestDefaults Choosing(params string[] columns) =>
        Departing with { Columns = [.. columns.Select(text => OrderColumns.ParseChoice(text)!)] };

    public static RequestDefaults Keeping(params string[] only) =>
        Departing with { Only = [.. only.Select(text => RowCondition.Parse(text)!)] };

    public static InputFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    public static InputFile Example(string name) => new(name, File.ReadAllBytes(Examples.PathOf(name)));

    public static ReadResult<PlanRequest> Csv(string text, RequestDefaults? defaults = null) => Orders(Text("orders.csv", text), defaults);

    public static ReadResult<PlanRequest> Orders(InputFile file, RequestDefaults? defaults = null) =>
        RequestFiles.ReadRequest(file, Site, defaults ?? Departing);

    public static InputFile Workbook(params OutputTable[] sheets)
    {
        using var stream = new MemoryStream();
        WorkbookExport.Write(sheets, stream);
        return new("book.xlsx", stream.ToArray());
    }

    public static T Accepted<T>(this ReadResult<T> result) where T : class
    {
        Assert.Empty(result.Errors);
        return result.Value!;
    }

    public static string Lines(this ReadResult<PlanRequest> result) => string.Join("; ", result.Accepted().Orders.Select(line =>
        string.Join(' ', [line.OrderId, line.Destination, line.ItemType, $"{line.Quantity}", .. line.UnitIds ?? []])));

    public static void Refused<T>(this ReadResult<T> result, string path, string code, string words) where T : class
    {
        var error = Assert.Single(result.Errors);
        Assert.Null(result.Value);
        Assert.Equal((path, code), (error.Path, error.Code));
        Assert.Contains(words, error.Message, StringComparison.Ordinal);
    }

    public static string Json(object value) => JsonSerializer.Serialize(value, value.GetType(), ContractJson.Default);
}
