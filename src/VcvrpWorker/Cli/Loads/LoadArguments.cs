using System.CommandLine;
using Vcvrp.Contracts;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli.Loads;

/// <summary>The site, the vehicle types to try and the cars.</summary>
internal sealed class LoadArguments
{
    private static readonly string CarrierNames = string.Join(", ", ShippedCarrier.All.Select(shipped => shipped.Name));

    private readonly Argument<string> siteFile = new("SITE") { Description = "The site with the models, as JSON or a workbook." };
    private readonly Argument<string[]> cars = new("CARS")
    {
        Description = $"Numbers and models, such as {CarList.Example}. For several stops, in the order of unloading: "
            + "4 Hatchback for Lyon 2 SUV for Nice.",
    };

    private readonly TextOption orders = new("--orders", "FILE", "Take the cars from orders. Stops come in the order of their first rows.");
    private readonly RepeatableOption vehicle = new("--vehicle", "ID", "A vehicle type of the site to try. The default is each of them.");
    private readonly RepeatableOption carrier = new("--carrier", "NAME", $"A shipped carrier to try instead: {CarrierNames}.");
    private readonly TableOptions table = new();

    public LoadArguments(Command command)
    {
        command.Arguments.Add(siteFile);
        command.Arguments.Add(cars);
        foreach (var option in (Option[])[vehicle, carrier, orders, .. table.All])
        {
            command.Options.Add(option);
        }
    }

    public string?[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(siteFile), orders.Text(parsed)];

    /// <summary>The site has only the vehicle types to try, and its places have not been validated.</summary>
    public (Site Site, IReadOnlyList<OrderLine> Load, IReadOnlyList<string> Warnings) Read(ParseResult parsed)
    {
        var (words, ordersPath, defaults) = (parsed.GetValue(cars) ?? [], orders.Text(parsed), table.Read(parsed));
        if (ordersPath is null && words.Length == 0)
        {
            throw new BadInputException($"No cars are given. List them after the site, such as {CarList.Example}, or give --orders.");
        }

        if (ordersPath is null ? defaults.Columns.Count + defaults.Only.Count > 0 : words.Length > 0)
        {
            throw new BadInputException(ordersPath is null
                ? "--column and --only choose from a file of orders. Give it with --orders, or leave them out."
                : $"Both --orders and {Spelling.Quote(string.Join(' ', words))} are given. Keep one.");
        }

        // Due times play no part, but they are read only where there is a departure.
        defaults = defaults with { DepartAt = DateTimeOffset.UnixEpoch };
        var (site, warnings) = ReadSite(DiskFiles.Read(parsed.GetRequiredValue(siteFile)), defaults);
        site = site with { VehicleTypes = VehicleTypes(parsed, site) };
        if (ordersPath is null)
        {
            return (site, CarList.Parse(words, site, parsed.CommandResult.Command.Options.Select(option => option.Name)), warnings);
        }

        var file = DiskFiles.Read(ordersPath);
        var read = RequestFiles.ReadRequest(file, null, defaults with { BatchId = "load", SiteId = "site", StoredSite = site });

        // Where the cars stand makes no difference to a load.
        return read.Succeeded
            ? (site, [.. read.Value.Orders.Select(line => line with { Origin = null })], [.. warnings, .. read.Warnings])
            : throw new BadInputException($"{file.Name} was refused.", read.Errors, read.Warnings);
    }

    /// <summary>What is wrong with its places or its ways does not matter to a load.</summary>
    private static (Site Site, IReadOnlyList<string> Warnings) ReadSite(InputFile file, RequestDefaults defaults)
    {
        var log = new FaultLog();
        var parsed = OpenedFile.Open(file, defaults, log)?.ReadSite();
        if (parsed is not null)
        {
            string[] ofLoading = ["$.site.gap", "$.site.itemTypes", "$.site.vehicleTypes["];
            log.AddValidation(RequestValidator.Validate(new SiteUpdated { SiteId = "site", Site = parsed.Value })
                .Where(error => Array.Exists(ofLoading, part => error.Path.StartsWith(part, StringComparison.Ordinal)))
                .Select(error => error with { Path = parsed.Locate(error.Path) }));
        }

        var read = log.Result(parsed?.Value);
        return read.Succeeded
            ? (read.Value, read.Warnings) : throw new BadInputException($"{file.Name} was refused.", read.Errors, read.Warnings);
    }

    private VehicleType[] VehicleTypes(ParseResult parsed, Site site)
    {
        VehicleType? Own(string id) => site.VehicleTypes.FirstOrDefault(type => type.Id == id)
            ?? site.VehicleTypes.FirstOrDefault(type => type.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
        var own = string.Join(", ", site.VehicleTypes.Select(type => Spelling.Quote(type.Id)));
        VehicleType[] named =
        [
            .. vehicle.Each(parsed, Own, $"one of the site's ({own}), or a shipped carrier with --carrier").Distinct(),
            .. carrier.Each(parsed, name => ShippedCarrier.Find(name)?.VehicleType, $"one of {CarrierNames}").Distinct(),
        ];
        return named.CountBy(type => type.Id).FirstOrDefault(id => id.Value > 1).Key is { } twice
            ? throw new BadInputException($"Both --vehicle and --carrier name {Spelling.Quote(twice)}. Try one at a time.")
            : named.Length > 0 ? named
            : site.VehicleTypes.Count > 0 ? [.. site.VehicleTypes]
            : throw new BadInputException($"The site has no vehicle types. Add one, or give --carrier with one of {CarrierNames}.");
    }
}
