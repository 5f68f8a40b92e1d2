from uuid import uuid4

import pytest
from django.template import Context, Template
from django.urls import NoReverseMatch


def test_the_url_tags_short_cuts_give_each_rows_own_address():
    tags = "{% url 'projects' %} {% url 'drawings' id %} {% url 'project' id as to %}{{ to }}"
    page = Template(tags)
    for id in (uuid4(), uuid4(), str(uuid4())):
        expected = f"/projects/ /projects/{id}/drawings/ /projects/{id}/"
        assert page.render(Context({"id": id})) == expected
    with pytest.raises(NoReverseMatch):
        page.render(Context({"id": "no id"}))
