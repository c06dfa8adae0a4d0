using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class OrderColumnsTests
{
    [Theory]
    [InlineData("Commande;Concessionnaire;Modèle;Quantité;N° de châssis;Priorité;Date de livraison")]
    [InlineData("Nº commande;CODE CONCESSIONNAIRE;MODELE;QTE;Châssis;PRIORITE;Échéance")]
    [InlineData("Numero ordine;Concessionario;Modello;Quantità;Telaio;Priorità;Data di consegna")]
    [InlineData("Nr zamówienia;Odbiorca;Model;Ilość;Nr nadwozia;Priorytet;Termin dostawy")]
    [InlineData("Zamowienie;Kod dealera;Model pojazdu;Ilosc;Numer VIN;Priorytet;Data dostawy")]
    [InlineData("Ordernummer;Bestemming;Model;Aantal;Chassisnummer;Prioriteit;Leverdatum")]
    [InlineData("Encomenda;Concessionária;Modelo;Quantidade;Chassi;Prioridade;Data de entrega")]
    [InlineData("Auftragsnummer;Händler-Nr.;Modell;Stückzahl;Fahrgestellnummer;Priorität;Liefertermin")]
    [InlineData("Nº de pedido;Concesionario;Modelo;Unidades;Bastidor;Prioridad;Fecha de entrega")]
    [InlineData("Sales Document;Ship-To Party;Material;Order Quantity (Item);VIN;Priority;Req.deliv.date")]
    [InlineData("Verkaufsbeleg;Warenempfänger;Material;Auftragsmenge;Fahrgestellnr.;Prio;Wunschlieferdatum")]
    [InlineData("VBELN;KUNWE;MATNR;KWMENG;VHVIN;PRIO;VDATU")]
    public void ReadRequest_HeadingsOfAnyKnownLanguage_FillEachField(string headings)
    {
        var result = Csv($"{headings}\nS1;A;Van;2;V1 V2;3;01.02.2030");

        Assert.Equal("S1 A Van 2 V1 V2", result.Lines());
        Assert.Equal((3, 1), (result.Value!.Orders[0].Priority, result.Value.Orders[0].DueBy?.Day));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("Order,Customer,Ship-to party,Model,Quantity\nS1,007,A,Van,2")]
    [InlineData("Order,Ship-to party,Sold-to party,Model,Quantity\nS1,A,007,Van,2")]
    [InlineData("Commande,Client,Lieu de livraison,Modèle,Qté\nS1,007,A,Van,2")]
    [InlineData("Client,Sales Document,Item,Sold-to party,Material,Order Quantity\n800,S1,10,A,Van,2")]
    [InlineData("Order,Sales document,Dealer,Concessionnaire,Model,Material,Qty,Aantal\nS1,9,A,Dupont,Van,steel,2,5")]
    [InlineData("Order,Dealer,Model,Modele,Qty\nS1,A,Van,x,2")]
    public void ReadRequest_SeveralHeadingsForOneField_TakesTheMostTellingAndSaysSo(string text)
    {
        var result = Csv(text);

        Assert.Equal("S1 A Van 2", result.Lines());
        Assert.Contains(result.Warnings, warning => warning.Contains("was ignored, since", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Rendelés;Kereskedő;Típus;Darab\nS1;A;Van;2", "Rendelés=order", "kereskedo=Dealer", "Típus=itemType", "Darab = qty")]
    [InlineData("Heti lista\nOrder,Hová,Mit,Darab\nS1,A,Van,2", "Hová=dealer", "Mit=model", "Darab=quantity")]
    [InlineData("Order,Dealer,Customer,Model,Qty,Due\nS1,007,A,Van,2,soon", "Customer=dealer", "Dealer=ignore", "Due=ignore")]
    [InlineData("Order,Name,Name,,Qty\nS1,Smith,A,Van,2", "column B=ignore", "Column c=dealer", "column D=model")]
    [InlineData("Order,Dealer,Model,a=b\nS1,A,Van,2", "a=b=quantity", "Not there today=ignore")]
    [InlineData("Order,Kereskedő,Van\nS1,A,2", "Kereskedő=dealer")]
    public void ReadRequest_ColumnsChosen_AreReadAsTold(string text, params string[] columns)
    {
        var result = Csv(text, Choosing(columns));

        Assert.Equal("S1 A Van 2", result.Lines());
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("Dealer,Model,Qty\nA,Van,2", "row 1", "required", "no column \"Darb\" among \"Dealer\"", "Darb=quantity")]
    [InlineData("Dealer,Model,X,Y\nA,Van,2,3", "row 1, column D", "ambiguous", "Both \"X\" and \"Y\"", "X=quantity", "Y=quantity")]
    [InlineData("Dealer,Model,X\nA,Van,2", "row 1, column C", "conflict", "several meanings", "X=quantity", "X=priority")]
    [InlineData("B,Van,2\nC,Van,3", "row 1", "required", "No Dealer or Model", "column A=dealer", "column B=model", "column C=quantity")]
    [InlineData("Lista\nHová,Mit,Darab\nA,Van,2", "row 2", "required", "\"Darab\". Say which it is with --column \"HEADING=dealer\"")]
    public void ReadRequest_ChoicesThatDoNotFit_AreRefused(string text, string place, string code, string words, params string[] columns) =>
        Csv(text, Choosing(columns)).Refused($"orders.csv, {place}", code, words);

    [Fact]
    public void ReadRequest_ChoicesForAFileThatIsNoTable_AreRefused() =>
        RequestFiles.ReadRequest(Example("paper.json"), null, Keeping("Status=Released")).Refused("paper.json", "conflict", "not a table");
}
