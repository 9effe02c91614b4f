/* Message dialogs, behind wrappers because libadwaita replaces them in later releases. All text
 * is plain, never markup. `parent` is any widget of the window that the dialog belongs to. */
#pragma once

#include <adwaita.h>

#define MW_MAX_ANSWERS 3

typedef struct {
    const char *id;
    const char *label; /* translated, with a mnemonic */
    AdwResponseAppearance appearance;
} MwPromptAnswer;

/* The first answer is the harmless one, which Escape gives too. Enter gives the suggested one. */
typedef struct {
    const char *heading;
    const char *body;
    MwPromptAnswer answers[MW_MAX_ANSWERS];
} MwPrompt;

/* Called exactly once, with the answer's id: the first one's if the window goes away. */
typedef void (*MwAnswered)(const char *answer, gpointer data);

void mw_ask(GtkWidget *parent, const MwPrompt *prompt, MwAnswered answered, gpointer data);

/* A heading such as "Could Not Save" over details of any length, which can be copied. */
void mw_show_message(GtkWidget *parent, const char *heading, const char *details);
