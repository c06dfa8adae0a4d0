using System.Text.Json.Nodes;
using static Vcvrp.Testing.SampleFiles;
using Site = Vcvrp.Contracts.Site;

namespace Vcvrp.Files.Tests;

public sealed class SiteTablesTests
{
    // No one site may have every field, so it takes five.
    private static readonly string[] Sites =
    [
        """
        {"depot": "P", "gap": 0.12, "speed": 65, "detourFactor": 1.25, "roundDistances": true,
         "locations": [{"id": "P", "lat": 48, "lon": 11},
           {"id": "007", "name": "=Málaga", "address": "Calle Larios 5,\n29005 Málaga", "lat": 48.5, "lon": 11.25, "serviceMinutes": 20,
            "vehicleTypes": ["rig", "stacker"], "maxVisits": 2,
            "windows": [{"from": "2030-01-07T08:00:00-03:30", "to": "2030-01-08T00:00:00+00:00"}]}],
         "itemTypes": [{"id": "Van", "length": 5.125, "width": 1.9, "height": 2.05, "weight": 2100}],
         "vehicleTypes": [
           {"id": "rig", "available": 3, "fixedCost": 400, "costPerDistance": 1.6, "costPerStop": 40, "returnsToDepot": false,
            "maxWeight": 16000, "maxItems": 9, "maxStops": 6, "maxDistance": 900, "loadFactors": [{"itemType": "Van", "units": 6.5}],
            "decks": [{"id": "lower", "length": 19, "width": 2.5, "lanes": 1, "maxItemHeight": 2.1, "maxWeight": 9000},
              {"id": "upper", "length": 20, "access": {"over": "lower", "clearLength": 4.5}}]},
           {"id": "stacker", "reloadCost": 25, "reloadMinutes": 8, "maxReloads": 2,
            "positions": [{"id": "1", "maxLength": 5.2, "maxWidth": 2, "maxHeight": 1.7, "maxWeight": 2200, "blockedBy": ["2", "3"],
               "centre": 2.6, "elevation": 2.3, "tilt": -7.5}, {"id": "2"}, {"id": "3"}, {"id": "big", "covers": ["2", "3"]}],
            "loadLimits": [{"id": "axle", "measure": "weight", "positions": ["1", "2", "3"], "shares": [-0.05, 1.125, 1e-7], "max": 4500},
              {"id": "stack", "measure": "height", "positions": ["1"], "shares": [1.125], "max": 3.4, "when": "big"},
              {"id": "lower", "measure": "length", "positions": ["2", "3"], "max": 9.3}]}],
         "fleetRatios": [{"types": ["stacker"], "of": ["rig", "stacker"], "max": 0.2}]}
        """,
        """
        {"depot": "P", "roads": [{"from": "P", "to": "A", "distance": 12.5, "minutes": 14, "oneWay": true}],
         "itemTypes": [{"id": "Van"}], "vehicleTypes": [{"id": "rig", "maxItems": 4}]}
        """,
        """
        {"depot": "P", "locations": [{"id": "P", "x": 0, "y": 1}, {"id": "A", "x": -3.5, "y": 4}],
         "matrix": {"distances": [[0, 12.5], [null, 0]], "minutes": [[0, 14], [null, 0]]},
         "itemTypes": [{"id": "Van"}], "vehicleTypes": [{"id": "rig", "maxItems": 4}]}
        """,
        """
        {"depot": "P", "timeZone": "Europe/Madrid", "roadDistances": true,
         "locations": [{"id": "P", "lat": 48, "lon": 11}, {"id": "B", "lat": 48, "lon": 12, "closedOn": ["2030-05-01"]},
           {"id": "A", "lat": 48.5, "lon": 11, "closedOn": ["2030-12-24", "2030-01-06"],
            "openingHours": [{"from": "09:00", "to": "05:00"}, {"days": ["sun", "tue"], "from": "10:30", "to": "24:00"},
              {"days": ["sat"], "from": "10:00", "to": "10:00"}, {"days": ["mon"], "from": "12:00", "to": "11:00"}]}],
         "itemTypes": [{"id": "Van"}],
         "vehicleTypes": [{"id": "rig", "maxItems": 4, "loadingMinutes": 30, "minutesPerUnit": 7.5, "maxMinutes": 2880, "costPerHour": 42,
           "availableUntil": "2030-01-11T18:00:00-05:00", "height": 4, "grossWeight": 40000,
           "driverHours": {"preset": "us", "drivingMinutesBeforeBreak": 240, "breakMinutes": 40, "workCountsAsBreak": false,
             "dailyDrivingMinutes": 500, "dailySpanMinutes": 800, "restMinutes": 620}}]}
        """,
        """
        {"depot": "P", "depots": ["Port, north", "007"],
         "locations": [{"id": "P", "x": 0, "y": 0}, {"id": "Port, north", "x": 1, "y": 0}, {"id": "007", "x": 2, "y": 0}],
         "itemTypes": [{"id": "Van"}], "vehicleTypes": [{"id": "rig", "maxItems": 4}],
         "trucks": [{"id": "01", "vehicleType": "rig"},
           {"id": "=2", "vehicleType": "rig", "start": "007", "end": "Port, north", "availableFrom": "2030-01-07T08:00:00-03:30",
            "availableUntil": "2030-01-11T00:00:00+01:00", "maxTrips": 3, "drivingMinutesLeft": 1234.5, "driver": "Crew A"}]}
        """,
    ];

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Of_SiteWrittenAndRead_IsTheSameSite(int index)
    {
        var fromJson = RequestFiles.ReadSite(Text("site.json", Sites[index]));
        var fromWorkbook = RequestFiles.ReadSite(Workbook(SiteTables.Of(fromJson.Accepted())));

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Sites[index]), JsonNode.Parse(Json(fromJson.Accepted()))));
        Assert.Equal(Json(fromJson.Accepted()), Json(fromWorkbook.Accepted()));
        Assert.Empty(fromJson.Warnings.Concat(fromWorkbook.Warnings));
    }

    [Fact]
    public void Sites_TakenTogether_HaveEveryFieldOfTheContract() =>
        Assert.Empty(Fields(JsonShape.Of(typeof(Site))).Except(Sites.SelectMany(site => Fields(JsonNode.Parse(site)))));

    private static IEnumerable<string> Fields(JsonShape shape) => shape.Element is { } element
        ? Fields(element)
        : shape.Fields.SelectMany(field => Fields(field.Shape).Select(inner => $"{field.Name}.{inner}").Append(field.Name));

    private static IEnumerable<string> Fields(JsonNode? node) => node switch
    {
        JsonArray list => list.SelectMany(Fields),
        JsonObject record => record.SelectMany(field => Fields(field.Value).Select(inner => $"{field.Key}.{inner}").Append(field.Key)),
        _ => [],
    };
}
