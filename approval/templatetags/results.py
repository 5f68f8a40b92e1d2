from django import template

from approval import wording

register = template.Library()
register.filter(wording.subject_in_words)
register.filter(wording.figures_in_words)
register.filter(wording.reason_in_words)
