"""The values of an alert's field "status"."""

from ..language import translatable

CONFIRMED = "confirmed"  # it is on the change map
PROVISIONAL = "provisional"  # the latest images are anomalous, and later ones will decide
WITHDRAWN = "withdrawn"  # it was provisional, and a later image was normal
REJECTED = "rejected"  # by the user's verdict

TITLES = {
    CONFIRMED: translatable("Confirmed"),
    PROVISIONAL: translatable("Provisional"),
    WITHDRAWN: translatable("Withdrawn"),
    REJECTED: translatable("Rejected"),
}
