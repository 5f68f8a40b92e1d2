from surveys.api import visits

ENDPOINTS = {**visits.ENDPOINTS}
