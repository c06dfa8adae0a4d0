namespace Vcvrp.Files;

/// <summary>The words by which an export says whether a row is to be shipped.</summary>
internal static class OrderStatuses
{
    private static readonly HashSet<string> Headings = Spelling.PlainKeys(
        "status orderstatus linestatus itemstatus unitstatus vehiclestatus deliverystatus shippingstatus overallstatus gbstk gbsta "
        + "auftragsstatus lieferstatus gesamtstatus statut statutcommande statutdelacommande étatdelacommande statoordine estatus "
        + "estadopedido estadodelpedido situação statusdopedido statuszamówienia 状态 狀態 订单状态");

    private static readonly HashSet<string> Cleared = Spelling.PlainKeys(
        "released approved freigegeben libéré libérée validé validée rilasciato liberado liberada vrijgegeven zwolnione 已放行");

    private static readonly HashSet<string> Live = Spelling.PlainKeys(
        "open new active confirmed ready readytoship ok offen neu bestätigt bereit ouvert ouverte confirmé confirmée prêt aperto "
        + "confermato pronto abierto confirmado listo aberto nieuw bevestigd gereed nowe otwarte potwierdzone gotowe 已确认 待发运 正常");

    private static readonly HashSet<string> Stopped = Spelling.PlainKeys(
        "cancelled canceled cancel void voided deleted rejected hold onhold held credithold blocked suspended shipped delivered "
        + "storniert storno gesperrt abgesagt gelöscht geliefert annulé annulée bloqué bloquée suspendu livré livrée annullato annullata "
        + "bloccato sospeso consegnato cancelado cancelada anulado anulada bloqueado bloqueada retenido entregado entregue geannuleerd "
        + "geblokkeerd geleverd anulowane anulowany anulowano wstrzymane zablokowane dostarczone 取消 已取消 作废 冻结 暂停 已发运");

    private static readonly HashSet<string> StopReasons = Spelling.PlainKeys(
        "reasonforrejection rejectionreason abgru absagegrund deliveryblock lifsk liefersperre holdreason holdcode cancellationreason "
        + "cancelreason cancellationdate cancelledon motifderefus motivoderechazo");

    /// <summary>
    /// Null if the column gives no cause to think that some rows should stay behind.
    /// Otherwise the values that seem to let a row go, which may be none.
    /// </summary>
    public static List<string>? Doubt(string heading, List<ValueCount> values)
    {
        var key = Spelling.PlainKey(heading);
        var texts = values.ConvertAll(value => value.Text);
        var (goes, stays) = Tests(key, texts.Count(text => text != ""));
        return texts.Exists(stays) ? texts.FindAll(goes) : null;
    }

    private static (Predicate<string> Goes, Predicate<string> Stays) Tests(string heading, int kinds) =>
        Stopped.Contains(heading) || StopReasons.Contains(heading) ? (IsUnset, text => !IsUnset(text))
        : Cleared.Contains(heading) ? (text => !IsUnset(text), IsUnset)

        // A status that is not known may be a code for "cancelled", unless every row has it.
        : Headings.Contains(heading) ? (IsLive, text => IsStopped(text) || (kinds > 1 && text != "" && !IsLive(text)))
        : (text => text == "" || IsLive(text), IsStopped);

    private static bool IsUnset(string text) => text is "" or "-" || CellReader.YesOrNo(text) == false;

    private static bool IsLive(string text) => Spelling.PlainKey(text) is var key && (Live.Contains(key) || Cleared.Contains(key));

    private static bool IsStopped(string text) => Stopped.Contains(Spelling.PlainKey(text));
}
